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
    loadTask: RequestTask;
    playTask: RequestTask;
    /** Loads, makes current and starts. The last call wins. */
    play(identifier: Identifier, options?: LoadOptions): RequestPromise;
    /** Loads, without starting or changing the current sound. */
    load(identifier: Identifier, options?: LoadOptions): RequestPromise;
    /** Like `stop`, this also cancels a play that is still loading. */
    pause(): void;
    stop(): void;
    /** A start resolves once it plays. After the end of a queue's item, it plays the next. */
    togglePause(): void | Promise<void>;
    fastForward(ms: number | string): void;
    rewind(ms: number | string): void;
    /** Returns to the live edge, on seekable live audio. */
    goLive(): void;
    /** What the listener last asked to hear, from the moment of the call, and even if it has failed. */
    get selection(): Selection | undefined;
    get currentSound(): Sound | null;
    set currentSound(sound: Sound | null | undefined);
    get position(): number | undefined;
    set position(position: number | string);
    get playbackSpeed(): number;
    set playbackSpeed(speed: number | string);
    get isLoading(): boolean;
    get isBlocked(): boolean;
    get isPlaying(): boolean;
    get isReconnecting(): boolean;
    get isStream(): boolean;
    get isSeekable(): boolean;
    get isFastForwardable(): boolean;
    get isRewindable(): boolean;
    get duration(): number | undefined;
    get percentLoaded(): number | undefined;
    get currentTime(): Date | undefined;
    get currentMetadata(): Metadata | undefined;
    get currentId3Data(): Id3TagMetadata | undefined;
}
export {};
