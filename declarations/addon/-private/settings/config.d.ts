import type { ReconnectConfig } from '../engine/types';
import type { IgnoredParams } from '../formats/url-key';
/**
 * A connection's name, or `{ name, config }` to give it settings. The `config` of HLS goes to
 * hls.js.
 */
export type ConnectionEntry = string | {
    name: string;
    config?: object;
};
/** `ENV.emberStereo`, in `config/environment.js`. Every key is optional. */
export interface StereoConfig {
    /**
     * Which major version of the original addon to follow, where the two differ: 5 unless given.
     * Under 6, one Sound lasts through a mirror, a swap or a cast. Every feature works under both.
     */
    api?: 5 | 6;
    /** The connections to try, in order: `['NativeAudio', 'HLS', 'Howler']` unless given. */
    connections?: readonly ConnectionEntry[];
    /** The volume that the app starts with, from 0 to 100. It is 100 unless given. */
    initialVolume?: number | string;
    /** The speed that the app starts with: 1 unless given. */
    defaultPlaybackSpeed?: number | string;
    /**
     * With `true`, a failed `play` or `load` resolves with its error, unless the call says otherwise.
     */
    silenceErrors?: boolean;
    /**
     * With `true`, one element makes all the sound. A change of sound or a reconnect then loads twice
     * and leaves a gap, and the queue has no crossfade.
     */
    alwaysUseSingleAudioElement?: boolean;
    /**
     * With `true`, audio is asked for with CORS unless the call says otherwise, so that the app's own
     * Web Audio graph can read it. No cookies then go to another origin. A host that refuses is asked
     * again without CORS. If this is not set, a development build warns once when the app reads the
     * `audioElement` of a sound from another origin.
     */
    crossOrigin?: boolean;
    /** With `true`, events and failures are logged to the console. */
    debug?: boolean;
    /**
     * The query parameters that do not make a different sound, such as those of a signature. `true`
     * ignores the whole query. By default every parameter counts.
     */
    ignoreQueryParams?: IgnoredParams;
    /**
     * With `true`, each file resumes at the place where it was left, which is kept in `localStorage`.
     *
     * - A place is saved at a pause, at a seek, every 5 s while playing, and when the page is hidden.
     *   It is read at each start, so one that another tab has saved counts.
     * - The option `position` wins over it. A queue item's `position`, and a player's `@position`,
     *   win only at the first start.
     * - A file that plays to its end is marked as finished, and then starts at 0. So does one whose
     *   place is past its end.
     * - `stop()` forgets the place, for every URL of the list. The lock screen's Stop keeps it.
     * - A station, a preview and a sound with `remember: false` save none. Neither does a `blob:` or
     *   `data:` URL, or one of over 2,048 characters. The latest 5,000 places are kept.
     */
    rememberPositions?: boolean;
    /**
     * With `true`, a reload brings back the volume, the speed, the speech switches, the queue with
     * its `repeat`, and the sound that was current, paused. All tabs share one session in
     * `localStorage`. Each saves only what it has changed, so two tabs' edits of the queue are both
     * kept.
     *
     * - An item is left out if it has the option `xhr`, which can hold a secret. So is one whose
     *   identifier is a function, a promise or only `blob:` URLs, or whose `parts` are malformed or
     *   have a `blob:` URL.
     * - Metadata is saved as JSON, less any member that JSON cannot hold.
     * - The saved queue has 1,000 items and 1,000,000 characters at most, and an item 100,000. Past
     *   that, large metadata and long lists of chapters go first, then played items, then the
     *   furthest.
     * - Long lists of `parts` have another 1,500,000 characters. A book whose list has no room, or is
     *   damaged, keeps its row and its place, and plays if it is downloaded or is given its `parts`
     *   again.
     */
    rememberSession?: boolean;
    /**
     * With `true`, `stereo.downloads` can store files for listening offline, and the players show a
     * download button. The scripts that a stored file needs are then fetched as the service starts.
     */
    downloads?: boolean;
    /**
     * With `true`, the queue is a podcast app's Up Next.
     *
     * - Every file that is played joins it, by any route. It goes ahead of an unfinished item, which
     *   then comes back where it was, and under `rememberPositions` even after a reload. It goes
     *   after one that has ended or is marked as played. A station and a preview stay outside.
     * - An item is in the list once. The last 50 played items stay, or all while `repeat` is `'all'`.
     * - With nothing else selected, the item that `queue.play()` would start is the `selection`. So
     *   the bar appears at the first `add`, with no request.
     * - Offline, the first downloaded item goes ahead of those that are not.
     * - After the last item, Play repeats that item, or the latest album of `playNow` if the item is
     *   from that. After a reload, an album has only its items among the 50 played ones.
     */
    upNext?: boolean;
    /**
     * With `true`, a file resumes a little before where it was left: 2 s after a pause of 10 s, 3 s
     * after a minute, 12 s after an hour and 30 s after a day. A shorter pause has no rewind.
     *
     * A function from the pause to the rewind, both in milliseconds, is a rule of your own. It may be
     * called several times for one resume. Ember writes the config out as JSON, so set a function in
     * `app.js`, on the config that it imports.
     *
     * There is no rewind after a seek, with a `position`, for a preview or for a station. It stops at
     * the end of a skipped intro. The position and the saved place move only once the file plays.
     */
    rewindAfterPause?: boolean | ((pausedFor: number) => number);
    /** With `true`, playing in one tab pauses the other tabs of the same origin. */
    exclusiveTabs?: boolean;
    /**
     * With `false`, the addon leaves the lock screen and the media keys to the app. Otherwise it
     * shows the current sound there, and clears it when there is none.
     */
    mediaSession?: boolean;
    /**
     * A value for `navigator.audioSession.type`, which is otherwise left alone. With `'playback'`,
     * effects ignore an iPhone's ringer switch, and other apps' audio pauses.
     */
    audioSession?: string;
    /**
     * Recovery from a dropped source is on by default. An object sets its times. `false` turns it
     * off, though a slow first URL is still raced against the next.
     */
    reconnect?: boolean | Partial<ReconnectConfig>;
}
interface AppConfig {
    emberStereo?: StereoConfig;
    emberHifi?: StereoConfig;
    environment?: string;
}
/** What the app that owns `object` has under this name, without making an instance of it. */
export declare function registration(object: object, name: string): unknown;
/** The `config:environment` of the app that owns `object`. */
export declare function appConfigOf(object: object): AppConfig;
export {};
