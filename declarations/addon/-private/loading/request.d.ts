import type { Identifier } from '../formats/identifier';
import type { Track } from '../track/track';
import type { Failure, LoadOptions } from '../track/types';
import type { LoadResult, Sound } from '../versions/types';
/**
 * A `preload` gets a connection ready for a later play, and changes nothing else.
 * A `move` finds another connection for a track that has one.
 */
export type Intent = 'play' | 'load' | 'preload' | 'move';
/** What `new-load-request` and `pre-load` tell of a request. */
export interface LoadRequest {
    loadPromise: Promise<LoadResult>;
    urlsOrPromise: Identifier;
    options: LoadOptions;
}
/** What a request's steps throw once it has been called off. There is one, since a stack is slow to make. */
export declare const CALLED_OFF: Error;
/**
 * One search for a sound's audio. Closing it tears down whatever it started and did not keep.
 * @internal
 */
export declare class Request {
    #private;
    /** The browser has refused to start one of its attempts. */
    isBlocked: boolean;
    wasBlocked: boolean;
    readonly identifier: Identifier;
    readonly options: LoadOptions;
    readonly intent: Intent;
    readonly failures: Failure[];
    /** Settles when the sound has loaded. For a play, `result` goes on to wait for the start. */
    readonly loaded: import("../utils/async").Pending<LoadResult>;
    readonly result: import("../utils/async").Pending<LoadResult>;
    /** The track that it is for, once that is known. */
    track: Track | undefined;
    /** Where its attempts begin if it has no `position`. */
    start: number | undefined;
    /** The last of its attempts to fail. */
    lastTried: Sound | undefined;
    /** Settles when its failures have been named, or have had their time for that. */
    explained: Promise<unknown> | undefined;
    /** Resolves when a test's `settled()` need wait for it no longer. */
    readonly settled: import("../utils/async").Pending<void>;
    constructor(identifier: Identifier, options: LoadOptions, intent: Intent, parent: AbortSignal);
    /** Aborts when the request has its outcome, or is called off. */
    get signal(): AbortSignal;
    /** Aborts as soon as it has a track with a connection. */
    get loading(): AbortSignal;
    /** The app has asked for it, and so hears of its failures. */
    get isByApp(): boolean;
    get news(): LoadRequest;
    throwIfClosed(): void;
    /** The promise, cut short if the request is called off. */
    until<Value>(promise: Promise<Value>): Promise<Value>;
    finishLoading(result: LoadResult): void;
    /** Only the first outcome counts. With none, the request is called off. */
    close(outcome?: LoadResult | Promise<LoadResult>): Promise<LoadResult>;
    /** A play that gives way to another of the same sound has that one's result. */
    giveWayTo(successor: Request): void;
}
