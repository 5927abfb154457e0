import type { ResolveReason, XhrOptions } from './engine/types';
import type { FailureCause } from './formats/failure-reason';
import type { Address, Identifier } from './formats/identifier';
import type { Progress } from './formats/places-record';
import type { StereoUrl } from './formats/stereo-url';
import type { EventsOf, Failure, LoadOptions, Metadata } from './track/types';
import type { TaskEvents } from './versions/task-events';
import type { LoadResult, Sound } from './versions/types';
/** The events of a Sound, each with its payload. Every payload has the `sound`. */
export type SoundEvents = EventsOf<{
    sound: Sound;
}>;
/**
 * The events of the service, each with its payload. It also relays every Sound's events, once, so
 * one listener here hears all sounds.
 */
export interface ServiceEvents extends Omit<SoundEvents, 'audio-load-error'>, TaskEvents {
    /**
     * Every attempt of a request has failed, or recovery has given up. The payload has the failure's
     * `error`, `code` and `status`, and all the `failures`.
     */
    'audio-load-error': Partial<FailureCause> & {
        /** The sound that failed. There is none if no connection got as far as trying. */
        sound: Sound | undefined;
        /** The cause, in English for developers. */
        error: string;
        /** Each attempt that failed. */
        failures: Failure[];
    };
    /** A play or a load has been asked for. */
    'new-load-request': LoadRequest;
    /**
     * These URLs are about to be tried. Write to an entry's `url` or `href` to change it, and the
     * sound is then found under both. It also fires for a sound that is loaded already, where a
     * change has no effect, and for each part of a book that is requested.
     */
    'pre-load': StereoUrl[] & LoadRequest;
    /** A request has found its `sound`, which loaded just now or earlier. */
    'sound-ready': {
        sound: Sound;
    };
    /** `currentSound` has changed from `previousSound` to `sound`. Either may be `null`. */
    'current-sound-changed': {
        sound: Sound | null;
        previousSound: Sound | null;
    };
    /**
     * A sound was paused because another is taking over. Both fields are the one that was playing.
     */
    'current-sound-interrupted': {
        sound: Sound;
        previousSound: Sound;
    };
    /** The queue has been edited, or its `repeat` set. It fires once for all the edits of a tick. */
    'queue-changed': object;
    /**
     * This tab's listener has moved the place of `url`, or `setFinished` was called. It never fires
     * for `setProgress`, so `progress` can go through JSON into `setProgress` on another device. A
     * rewind to 0, `stop()` and taking a played mark away each give a `position` of 0.
     */
    'progress-changed': {
        url: string;
        progress: Progress;
    };
    /** `volume` has changed. The payload is the new volume. */
    'volume-change': number;
    /** `playbackSpeed` has changed. The payload is the new speed. */
    'playback-speed-change': number;
    /** A cast has begun, and `isCasting` is true. `sound` is the current sound, or `null`. */
    'audio-cast-connecting': {
        sound: Sound | null;
    };
    /** The current `sound`, if there is one, has moved to the receiver or been refused by it. */
    'audio-cast-connected': {
        sound: Sound | null;
    };
    /** The cast is over, and the current `sound`, if there is one, is back on this device. */
    'audio-cast-disconnected': {
        sound: Sound | null;
    };
    /** A receiver has been found, or the last one has gone. `available` says which. */
    'audio-cast-availability-changed': {
        available: boolean;
    };
}
/** The payload of `new-load-request`. The array that `pre-load` carries has these fields too. */
export interface LoadRequest {
    /** The outcome of the request. */
    loadPromise: Promise<LoadResult>;
    /** The identifier, as the app gave it. */
    urlsOrPromise: Identifier;
    /** The request's options, which always have `metadata`. */
    options: LoadOptions;
}
/** What the listener last asked to hear, whether it is loading, playing or has failed. */
export interface Selection {
    /** The audio that was asked for. */
    readonly identifier: Identifier;
    /** The options that it was asked for with, such as its `metadata`. */
    readonly options: LoadOptions;
    /**
     * Resumes it, or tries it again after a failure. A queue's item is asked for through the queue.
     * The promise never rejects.
     */
    play(): Promise<LoadResult>;
    /**
     * Stops the sound and clears the selection, which closes the bar, even after a reload. The place
     * and the queue are kept.
     */
    dismiss(): void;
}
/** The second argument of `resolveAudio`. */
export interface ResolveContext {
    /** What the address is needed for. */
    reason: ResolveReason;
}
/** An answer of `resolveAudio`: where a name's audio is now. None of it is saved with a session. */
export interface ResolvedAudio {
    /** The address to fetch, or a list of mirrors with the best first. */
    url: string | Address | readonly (string | Address)[];
    /** Headers and credentials for that address. Its members replace those of the call's `xhr`. */
    xhr?: XhrOptions;
}
/** What `resolveAudio` gives. With `undefined`, the name is fetched as it is. */
export type Resolution = ResolvedAudio | undefined;
/** One entry of `queue.items`. */
export interface QueueItem {
    /** The audio that it plays. */
    readonly identifier: Identifier;
    /** The options of `play` that it is played with, such as its `metadata`. */
    readonly options: LoadOptions;
}
/** An item as an app gives it to `queue.replace` or `queue.playNow`. */
export interface GivenQueueItem {
    /** The audio to play. An item with none is a `TypeError`. */
    readonly identifier: Identifier;
    /** Any options of `play`. */
    readonly options?: LoadOptions;
}
/**
 * What the queue does when an item ends.
 *
 * - `'off'`: the next item plays, and the queue stops after the last.
 * - `'all'`: the first item follows the last. `next()` and `previous()` wrap round too.
 * - `'one'`: the same item plays again. `next()` and `previous()` still move.
 */
export type Repeat = 'off' | 'all' | 'one';
/**
 * How far a download has got.
 *
 * - `'waiting'`: it waits for its turn, or for the network.
 * - `'running'`: a tab is fetching it.
 * - `'done'`: it is stored whole.
 * - `'failed'`: it has stopped, and its `error` says why.
 */
export type DownloadStatus = 'waiting' | 'running' | 'done' | 'failed';
/** One entry of `downloads.items`: a file, or a whole book. Every field is tracked. */
export interface DownloadItem {
    /** The URL that is being fetched, or that was. For a name, it is the name. */
    readonly url: string;
    /** Whether it is waiting, running, done or has failed. */
    readonly status: DownloadStatus;
    /** How many bytes of the audio are stored. For a book, it is the sum of its parts. */
    readonly bytes: number;
    /**
     * The audio's length in bytes, once its host has said or all of it has come. A book's is an
     * estimate until the end, such that `bytes / size` is the share of its duration that is stored.
     * That share never goes back.
     */
    readonly size: number | undefined;
    /** Why it has failed, in English for developers. */
    readonly error: string | undefined;
    /** The `code` and `status` of that error, while it has failed. */
    readonly failure?: FailureCause;
    /** It is unfinished, and the browser is offline or its host is silent. It goes on by itself. */
    readonly isStalled?: boolean;
    /**
     * The metadata that `add` was given, less any field that cannot be stored, such as a function.
     */
    readonly metadata: Metadata;
}
/**
 * The options of `downloads.add`. A play gets the stored ones, unless it gives its own.
 *
 * - `metadata` is stored, with up to eight pictures of its `artwork`.
 * - `chapters` and `transcript` are stored, and so is a file that they name. The pictures that
 *   chapters link to are not.
 * - `parts` stores a book as one download.
 * - `xhr` goes with the requests. No header is stored, so after a reload an unfinished download
 *   fails until an `add` gives them again. Headers from `resolveAudio` need no such `add`.
 * - `live: false` says that a source with no length is a file. Without it, one that comes only as
 *   fast as a station does is refused after six seconds.
 *
 * Artwork or text that cannot be fetched neither fails the download nor holds up a play, which asks
 * its host. Unless it was refused for good, it is tried again at the next start, and when the
 * network comes back.
 */
export type DownloadOptions = Pick<LoadOptions, 'metadata' | 'chapters' | 'transcript' | 'xhr' | 'live' | 'parts'>;
/**
 * The kind of receiver that a browser can reach.
 *
 * - `'airplay'`: Safari's AirPlay.
 * - `'chromecast'`: the Cast SDK, or Remote Playback.
 */
export type CastType = 'airplay' | 'chromecast';
/** A function that replaces a lock-screen control, or `null` or `false` to remove the control. */
type Control<Argument> = ((argument: Argument) => unknown) | null | false;
/**
 * A sound's own lock-screen controls. A function replaces the addon's control, and `null` or
 * `false` removes it. A key that is left out keeps the addon's.
 */
export interface MediaSessionActions {
    /** The Play button. Its function gets the browser's details. */
    play?: Control<MediaSessionActionDetails>;
    /** The Pause button. Its function gets the browser's details. */
    pause?: Control<MediaSessionActionDetails>;
    /** The Stop button. The addon's own only pauses a file, so that it keeps its place. */
    stop?: Control<MediaSessionActionDetails>;
    /**
     * The Previous button. The addon's own is offered if the queue has an item there, and starts an
     * item over once it is 3 s in.
     */
    previoustrack?: Control<MediaSessionActionDetails>;
    /** The Next button. The addon's own is offered if the queue has an item there. */
    nexttrack?: Control<MediaSessionActionDetails>;
    /**
     * The skip back. Its function gets the offset in milliseconds: 15000 unless the browser gives
     * one.
     */
    seekbackward?: Control<number>;
    /**
     * The skip forward. Its function gets the offset in milliseconds: 15000 unless the browser gives
     * one.
     */
    seekforward?: Control<number>;
    /** The scrubber. Its function gets the position in milliseconds. */
    seekto?: Control<number>;
}
/**
 * Takes one frame of the spectrum. `bins` has 1,024 levels from 0 to 255, which run from 0 Hz to
 * half of `sampleRate`. The same array is used for every frame.
 */
export type AudioProcessCallback = (bins: Uint8Array, details: {
    sampleRate: number;
}) => void;
/** The options of `stereoEffects.register`. */
export interface RegisterOptions {
    /** With `true`, a second play sounds over the first. By default the effect starts over. */
    overlap?: boolean;
    /** Headers and credentials for the effect's requests. */
    xhr?: XhrOptions;
}
/** The options of `stereoEffects.play`. */
export interface EffectOptions {
    /** With `true`, the effect repeats until it is stopped. */
    loop?: boolean;
    /** Called when the effect has run to its end: not when it is stopped, and never for a loop. */
    onEnded?: () => unknown;
}
export {};
