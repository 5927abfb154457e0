import { Downloads } from '../-private/features/downloads/downloads';
import { Queue } from '../-private/features/queue/queue';
import type { GivenProgress } from '../-private/formats/given-progress';
import type { Identifier } from '../-private/formats/identifier';
import type { FileProgress, Progress } from '../-private/formats/places-record';
import { CastingService } from '../-private/service/casting';
import type { AudioProcessCallback, MediaSessionActions } from '../-private/types';
export { EVENT_MAP, SERVICE_EVENT_MAP } from '../-private/event-maps';
/**
 * The `stereo` service, which loads and plays audio, one sound at a time.
 *
 * - Times are milliseconds. Volume and `percentLoaded` run from 0 to 100.
 * - State is tracked, so a template or a getter that reads it stays up to date.
 * - A number may come as a string. One that is out of range is clamped, and `NaN` changes nothing.
 * - An app may extend it in `app/services/stereo`. The queue and the lock screen call its `play`
 *   and `pause`, so a subclass sees their calls too. The identifier may then be a Sound.
 * - A subclass may give a field the name of a read-only member, such as `queue`. Its field wins,
 *   and the addon's components go on working.
 */
export default class Stereo extends CastingService {
    #private;
    /** Ember makes the service, which then reads its config from `systemStereoOptions`. */
    constructor(...args: ConstructorParameters<typeof CastingService>);
    /** The list of things to play one after another. */
    get queue(): Queue;
    /** The files that are stored for listening offline. It needs `downloads: true` in the config. */
    get downloads(): Downloads;
    /**
     * Resolves once `rememberSession` has brought the session back, paused and with no request made.
     * The sound that was current is then the `selection`, and `currentSound` is still `null`. Any
     * play of that sound starts at its place. If the app plays something else first, that wins.
     */
    get restored(): Promise<void>;
    /**
     * The volume of this and every later sound, from 0 to 100. It starts at the config's
     * `initialVolume`. Setting it ends a `fade`, and fires `volume-change`. iOS obeys only 0, which
     * mutes. During a cast it is the receiver's volume.
     */
    get volume(): number;
    set volume(volume: number | string);
    /** Whether `volume` is 0. */
    get isMuted(): boolean;
    /**
     * Mutes, or goes back to the last volume above 0, or to 100 if there was none. After a fade to 0,
     * or a slider that was dragged or keyed down to 0, it goes back to the level before that.
     */
    toggleMute(): void;
    /**
     * Moves `volume` to a level in a straight line over `ms`, and fires `volume-change` on the way.
     * Setting `volume`, muting or another fade ends it early. The promise resolves either way. On iOS
     * the level stays full until it reaches 0.
     */
    fade(volume: number | string, ms: number | string): Promise<void>;
    /**
     * The `deviceId` of the output for this and every later sound, but not for effects. `''` or
     * `null` is the system's default. If the browser refuses the device or has no `setSinkId`, the
     * error goes to the console and this goes back to what it was.
     */
    get outputDevice(): string;
    set outputDevice(id: string | null | undefined);
    /**
     * Shortens each pause of over 600 ms, by playing 150 ms at each end and seeking over the rest. It
     * is off at first, and acts only on files that the page can read itself.
     *
     * A pause is digital silence, or steady noise under −40 dBFS that has no pitch but mains hum and
     * is the quietest within 30 s. What is in doubt is played. A breath or a click splits a pause in
     * two, and a word's faint tail is kept, so the gap that is heard can be over 500 ms.
     *
     * Positions stay the file's own, and only a listener on `audioElement` sees the seek. What is
     * trimmed counts as heard, and uses up none of the sleep timer. A trim never takes the last 3 s
     * of the buffer, so a slow link does not stall for it.
     */
    get trimSilence(): boolean;
    set trimSilence(isOn: boolean);
    /**
     * Brings each file that the page can read itself to about −16 LUFS, or −19 for mono. It is off at
     * first. It changes neither `volume` nor what a download stores.
     *
     * - It goes by a ReplayGain or R128 album gain, which keeps the differences between an album's
     *   tracks, or else by a track gain. With neither, or with a tag that lies behind a large cover,
     *   it measures what has been read, as ITU-R BS.1770 says.
     * - An MP3 goes up by 24 dB at most, or down, in steps of 1.5 dB with no re-encoding. Its gain
     *   gives way before a peak would pass −1 dBFS, and comes back two seconds later.
     * - AAC, Opus, Vorbis and FLAC go only down, by the element's volume, and so not on iOS.
     * - A start does not wait for the measure, so an MP3's first second plays as it is, unless a tag
     *   turns it down or a queue has preloaded it. Switched on in mid-play, it takes 2.5 s to act.
     */
    get evenLoudness(): boolean;
    set evenLoudness(isOn: boolean);
    /**
     * The milliseconds of audio that `trimSilence` has skipped since the page loaded. The time that
     * its seeks take is not subtracted.
     */
    get timeSaved(): number;
    /**
     * The milliseconds of listening until the sleep timer pauses, or `undefined` while it is off. It
     * is `Infinity` while the timer waits for the end of a stream.
     */
    get sleepsIn(): number | undefined;
    /**
     * Sets the sleep timer, even before anything has loaded. It is on time in a hidden page.
     *
     * - Milliseconds count while any audio is heard, a preview too, and not in a pause, a stall or a
     *   seek. The last 5 s fade out, except on iOS, and `volume` does not change. If the time runs
     *   out while a play is loading, that play is cancelled.
     * - `'chapter'` pauses at the end of the chapter. With no chapters it is the same as `'sound'`.
     * - `'sound'` lets the current sound end, and starts nothing after it.
     *
     * The last two do not fade, and pass to the next file that is played. A station turns them off.
     */
    sleepAfter(after: number | string): void;
    /** Turns the sleep timer off. */
    cancelSleep(): void;
    /** Seeks to the current sound's next chapter. In the last one it does nothing. */
    nextChapter(): void;
    /** Starts the chapter over, or within its first 3 s goes to the one before. */
    previousChapter(): void;
    /**
     * How far the listener has got in a file, under `rememberPositions`. It is `undefined` for a file
     * that is unheard or was put back to 0. It is tracked, follows other tabs and makes no request,
     * so a long list can call it for every row. The URLs of a list share the place saved last.
     */
    progressOf(identifier: Identifier): Progress | undefined;
    /** What `progressOf` gives for every file that has any, each with its `url`. It is tracked. */
    allProgress(): FileProgress[];
    /**
     * Takes a place from elsewhere, unless the one here has a later `updatedAt`, and returns whether
     * it did. It returns `false` too for a `blob:` URL, and while storage is forbidden.
     *
     * A paused or restored sound moves there, in every tab. One that is playing stays where it is,
     * and its next save wins. All the calls of a tick are one write, and can be read at once. It
     * fires no `progress-changed`. It throws without `rememberPositions`, and at a value that is no
     * time.
     */
    setProgress(identifier: Identifier, progress: GivenProgress): boolean;
    /**
     * Marks a file as played, or with `false` takes the mark away. Either way the file starts at 0
     * the next time, and plays on if it is playing. It throws without `rememberPositions`.
     */
    setFinished(identifier: Identifier, isFinished?: boolean): void;
    /**
     * For logging out. In every tab, it stops the sound and forgets the selection, the queue, the
     * session, places, downloads and loaded Sounds. It clears the lock screen and the sleep timer.
     * Under `rememberSession`, the volume, the speed and the speech switches go back to their
     * defaults.
     *
     * - Once it resolves none of that is stored, even for a feature that this page's config has off.
     * - It rejects if storage refuses, if the database gives no answer for 10 s, or if a newer
     *   release owns a record. It still clears what it can, and may be called again.
     * - A tab that was frozen forgets when it wakes, and saves nothing before that. One that runs a
     *   release without this method plays on, but can save nothing.
     * - It fires no `progress-changed`. Under FastBoot it does nothing, and under `setupStereoTest`
     *   it reaches no other tab.
     */
    clearListenerData(): Promise<void>;
    /**
     * Gives a sound its own lock-screen controls, which apply whenever it is current. Call it before
     * or after the sound loads. A second call replaces the first.
     */
    registerMediaSessionActions(identifier: Identifier, actions: MediaSessionActions): void;
    /** Drops a sound's own lock-screen controls, so that it has the addon's again. */
    unregisterMediaSessionActions(identifier: Identifier): void;
    /**
     * Calls back with the spectrum at each frame while audio plays, across sounds and reconnects. It
     * returns a function that stops that. The first call makes the AudioContext.
     *
     * Call it before `play` if you can, since a sound that is playing must be loaded again with CORS,
     * which leaves a short gap. A stream is not loaded again until it is known to be a station. A
     * host that refuses cookies, as one that sends `Access-Control-Allow-Origin: *` does, is asked
     * again without them, unless the sound has `xhr.withCredentials`.
     *
     * The audio plays with no callback in these cases:
     *
     * - Its host has no CORS, which costs two failed requests to find out.
     * - The AudioContext is not running yet, or has no `setSinkId` to follow a chosen `outputDevice`.
     * - The device runs iOS, where Web Audio stops when the screen locks.
     * - An app's own connection plays it.
     */
    onAudioProcess(callback: AudioProcessCallback): () => void;
    /**
     * Use this in place of `createMediaElementSource`, since an element can have only one source node
     * and the spectrum needs it too. It gives the same node each time, connected to the speakers. To
     * put a filter in between, disconnect it from its context's `destination` first. A reconnect
     * moves a sound to another element, so ask again when `audioElement` changes.
     */
    mediaElementSource(element: HTMLAudioElement): MediaElementAudioSourceNode;
}
declare module '@ember/service' {
    interface Registry {
        /** The service that loads and plays audio. */
        stereo: Stereo;
    }
}
