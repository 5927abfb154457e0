import type { ResolveReason, XhrOptions } from './engine/types';
import type { FailureCause } from './formats/failure-reason';
import type { Address, Identifier } from './formats/identifier';
import type { Progress } from './formats/places-record';
import type { StereoUrl } from './formats/stereo-url';
import type { EventsOf, Failure, LoadOptions, Metadata } from './track/types';
import type { TaskEvents } from './versions/task-events';
import type { LoadResult, Sound } from './versions/types';
export type SoundEvents = EventsOf<{
    sound: Sound;
}>;
export interface ServiceEvents extends Omit<SoundEvents, 'audio-load-error'>, TaskEvents {
    /** There is no `sound` when no connection got as far as trying. */
    'audio-load-error': Partial<FailureCause> & {
        sound: Sound | undefined;
        error: string;
        failures: Failure[];
    };
    'new-load-request': LoadRequest;
    'pre-load': StereoUrl[] & LoadRequest;
    'sound-ready': {
        sound: Sound;
    };
    'current-sound-changed': {
        sound: Sound | null;
        previousSound: Sound | null;
    };
    'current-sound-interrupted': {
        sound: Sound;
        previousSound: Sound;
    };
    /** Once for any number of edits in a tick. */
    'queue-changed': object;
    /** This tab's listener has moved a place. A return to the start has a `position` of 0. */
    'progress-changed': {
        url: string;
        progress: Progress;
    };
    'volume-change': number;
    'playback-speed-change': number;
    'audio-cast-connecting': {
        sound: Sound | null;
    };
    'audio-cast-connected': {
        sound: Sound | null;
    };
    'audio-cast-disconnected': {
        sound: Sound | null;
    };
    'audio-cast-availability-changed': {
        available: boolean;
    };
}
/** The payload of `new-load-request` and `pre-load`. */
export interface LoadRequest {
    loadPromise: Promise<LoadResult>;
    urlsOrPromise: Identifier;
    options: LoadOptions;
}
/** What the listener last asked to hear, whether it is loading, playing or has failed. */
export interface Selection {
    readonly identifier: Identifier;
    readonly options: LoadOptions;
    /** Resumes it, or requests it again in the same way. Never rejects. */
    play(): Promise<LoadResult>;
    /** Stops the sound and clears the selection, which closes the bar. The place is kept. */
    dismiss(): void;
}
export interface ResolveContext {
    reason: ResolveReason;
}
/** Where a name's audio is now. */
export interface ResolvedAudio {
    /** An address, or a list of mirrors. */
    url: string | Address | readonly (string | Address)[];
    xhr?: XhrOptions;
}
/** `undefined` uses the name as the address. */
export type Resolution = ResolvedAudio | undefined;
export interface QueueItem {
    readonly identifier: Identifier;
    readonly options: LoadOptions;
}
/** An item as an app gives it to `queue.replace` or `queue.playNow`. */
export interface GivenQueueItem {
    readonly identifier: Identifier;
    readonly options?: LoadOptions;
}
export type Repeat = 'off' | 'all' | 'one';
export type DownloadStatus = 'waiting' | 'running' | 'done' | 'failed';
/** One entry of `stereo.downloads`. Every field is tracked. */
export interface DownloadItem {
    /** The URL that is being fetched, or that was. */
    readonly url: string;
    readonly status: DownloadStatus;
    /** How much of the audio is stored. */
    readonly bytes: number;
    /** The audio's length in bytes, once its host has said or all of it has come. */
    readonly size: number | undefined;
    /** Why it has `failed`. */
    readonly error: string | undefined;
    /** The same as a code, while it has `failed`. */
    readonly failure?: FailureCause;
    /** It is unfinished, and waits for the network or for its host to come back. */
    readonly isStalled?: boolean;
    readonly metadata: Metadata;
}
export type DownloadOptions = Pick<LoadOptions, 'metadata' | 'chapters' | 'transcript' | 'xhr' | 'live' | 'parts'>;
export type CastType = 'airplay' | 'chromecast';
type Control<Argument> = ((argument: Argument) => unknown) | null | false;
/** A sound's own lock-screen controls. A function replaces ours, and `null` or `false` removes it. */
export interface MediaSessionActions {
    play?: Control<MediaSessionActionDetails>;
    pause?: Control<MediaSessionActionDetails>;
    stop?: Control<MediaSessionActionDetails>;
    previoustrack?: Control<MediaSessionActionDetails>;
    nexttrack?: Control<MediaSessionActionDetails>;
    /** These two get the offset, in milliseconds. */
    seekbackward?: Control<number>;
    seekforward?: Control<number>;
    /** This gets the position, in milliseconds. */
    seekto?: Control<number>;
}
/** `bins` runs from 0 Hz to half the sample rate, each 0 to 255. The array is reused every frame. */
export type AudioProcessCallback = (bins: Uint8Array, details: {
    sampleRate: number;
}) => void;
export interface RegisterOptions {
    /** A second play sounds over the first, and does not restart it. */
    overlap?: boolean;
    xhr?: XhrOptions;
}
export interface EffectOptions {
    loop?: boolean;
    /** Called when the sound has run to its end: not when it is stopped, and never for a loop. */
    onEnded?: () => unknown;
}
export {};
