import { ReceiverSound } from '../-private/connections/cast/receiver-sound';
/**
 * Plays on the receiver of a Cast SDK session. The service uses it by itself during a cast, so it
 * needs no config and is not in `connectionNames`.
 *
 * The receiver gets the metadata's `title`, and its `artist` as a subtitle. It is told the type
 * that the URL's extension implies, else the sound's `mimeType`, else `audio/mpeg`. For HLS it is
 * told the format of the playlist's first segment, or AAC if the page cannot read that. If it is
 * playing that very URL already, the page joins it where it is.
 *
 * The volume is the device's own, so no fade, mute or unmute leaves it louder than it was:
 *
 * - A cast that starts with `stereo.volume` still at 100 keeps the device's level.
 * - Setting `stereo.volume` takes the device to that level.
 * - Unmuting goes back to the level that the device had.
 * - A fade, the sleep timer's too, takes a share of that level. One from 100 to 50 halves it.
 */
export default class Chromecast extends ReceiverSound {
    /** `'Chromecast'`, a Sound's `connectionKey` during such a cast. */
    static key: string;
    /** Fetches Google's Cast SDK. It resolves within 20 s, even if that never comes. */
    static preload(): Promise<unknown>;
}
