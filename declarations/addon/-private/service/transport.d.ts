import { type Task } from 'ember-concurrency';
import type { Id3TagMetadata } from '../engine/types';
import type { Identifier } from '../formats/identifier';
import type { LoadOptions, Metadata } from '../track/types';
import type { Selection } from '../types';
import type { LoadResult, Sound } from '../versions/types';
import { LibraryService } from './library';
import { type RequestPromise } from './request-promise';
type RequestTask = Task<LoadResult, [Identifier, LoadOptions?]>;
/** The layer of the service that plays, and shows the state of the current sound. */
export declare abstract class TransportService extends LibraryService {
    #private;
    /** The ember-concurrency task behind `load`. Its `isRunning` is also true while a play loads. */
    loadTask: RequestTask;
    /**
     * The ember-concurrency task behind `play`. An instance that a later one supersedes is not
     * cancelled: it resolves with `cancelled: true`.
     */
    playTask: RequestTask;
    /**
     * Loads the sound, makes it current and starts it. It resolves once the sound plays and the page
     * shows that, and rejects with a `LoadError` if nothing plays. The sound that was playing goes on
     * until the new one is ready.
     *
     * The last call wins. An earlier play that was still loading resolves with `cancelled: true`,
     * unless both are of the same sound, when they share one result.
     */
    play(identifier: Identifier, options?: LoadOptions): RequestPromise;
    /**
     * Loads the sound, and neither starts it nor makes it current. It settles as `play` does. Loads
     * of one URL share a request and a Sound. Six loads run at once, at most three from one host, and
     * more wait their turn. A play never waits for them. During a cast, it loads in the page and
     * leaves the receiver as it is.
     */
    load(identifier: Identifier, options?: LoadOptions): RequestPromise;
    /** Pauses the current sound, and cancels a play that is still loading. */
    pause(): void;
    /**
     * Stops the current sound, which returns it to 0 and forgets its remembered place. It also
     * cancels a play that is still loading.
     */
    stop(): void;
    /**
     * Pauses if a sound is playing or loading. Otherwise it resumes the current sound, or with none
     * plays the selection. After the end of a queue's item, it plays the next. If it starts a sound,
     * its promise resolves once that plays.
     */
    togglePause(): void | Promise<void>;
    /**
     * Seeks the current sound forward by so many milliseconds, within its length. With no current
     * sound, it moves the place where a restored selection will start.
     */
    fastForward(ms: number | string): void;
    /**
     * Seeks the current sound back by so many milliseconds, no further than its start. With no
     * current sound, it moves the place where a restored selection will start.
     */
    rewind(ms: number | string): void;
    /** Returns a station that was rewound to its live edge. */
    goLive(): void;
    /**
     * What the listener last asked to hear. It changes at the moment of the call, and stays if the
     * load fails. If the play is cancelled, it goes back to the current sound. A `load` or a preview
     * does not change it. It is `undefined` until something has been asked to play, a session has
     * been restored, or Up Next has an item.
     */
    get selection(): Selection | undefined;
    /**
     * The Sound that the service's controls act on, or `null`. A play changes it only once the new
     * sound has loaded. Setting it pauses the previous one, and does not start the new one.
     */
    get currentSound(): Sound | null;
    set currentSound(sound: Sound | null | undefined);
    /**
     * The current sound's position in milliseconds, or `undefined` with none. Set it to seek. With no
     * current sound, that moves the start of a play that is loading, or of a restored selection.
     */
    get position(): number | undefined;
    set position(position: number | string);
    /**
     * The speed, from 0.0625 to 16. Each change fires `playback-speed-change`. It holds for every
     * later sound, except under `api: 6`, where each sound has its own. While a sound with the option
     * `speed` is current, this reads and sets that sound's alone. A station at its live edge plays at
     * 1×, and so does a source of unknown length while it may yet be a station.
     */
    get playbackSpeed(): number;
    set playbackSpeed(speed: number | string);
    /** Whether a `play` or a `load` is still loading, or the current sound is. */
    get isLoading(): boolean;
    /** Whether the browser wants a gesture first. The play starts at the next click, key or touch. */
    get isBlocked(): boolean;
    /** Whether the current sound is playing. It stays true while that reconnects. */
    get isPlaying(): boolean;
    /** Whether the current sound's source has dropped, and recovery is under way. */
    get isReconnecting(): boolean;
    /** Whether the current sound has no end. It is false with no current sound. */
    get isStream(): boolean;
    /** Whether the current sound can seek. It is false with no current sound. */
    get isSeekable(): boolean;
    /** Whether `fastForward` can move the current sound. It equals `isSeekable`. */
    get isFastForwardable(): boolean;
    /** Whether `rewind` can move the current sound. It equals `isSeekable`. */
    get isRewindable(): boolean;
    /** The current sound's length in milliseconds, or `undefined` with none. */
    get duration(): number | undefined;
    /** How much of the current sound has been downloaded, from 0 to 100, or `undefined` with none. */
    get percentLoaded(): number | undefined;
    /** The `Date` of the audio being heard, for HLS that has program dates. */
    get currentTime(): Date | undefined;
    /** The current sound's `metadata`, or `undefined` with none. */
    get currentMetadata(): Metadata | undefined;
    /** The current sound's `id3TagMetadata`, or `undefined` with none. */
    get currentId3Data(): Id3TagMetadata | undefined;
}
export {};
