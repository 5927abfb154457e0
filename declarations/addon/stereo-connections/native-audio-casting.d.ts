import { ReceiverSound } from '../-private/connections/cast/receiver-sound';
/**
 * Plays through AirPlay or Remote Playback, on the service's `castAudioElement`. The service uses
 * it by itself during a cast, so it needs no config and is not in `connectionNames`.
 *
 * Safari gives false signals, so an `ended` more than 1.5 s from the end is ignored. These count
 * only if they still stand after 4 s:
 *
 * - an AirPlay disconnect after a change of source;
 * - a pause after a seek, or a position from before it.
 */
export default class NativeAudioCasting extends ReceiverSound {
    /** `'NativeAudioCasting'`, a Sound's `connectionKey` during such a cast. */
    static key: string;
    /** Gives `'Native Audio Casting'`, its `connectionName`. */
    static toString(): string;
}
