import type { TaskInstance } from 'ember-concurrency';
import type { LoadResult } from '../versions/types';
/** What `play` and `load` return: a cancellable promise, with its task's tracked state. */
export interface RequestPromise extends Promise<LoadResult> {
    /** Cancels this request alone. It then resolves with `cancelled: true`. */
    cancel(): void;
    /** Whether the request is still in flight. */
    readonly isRunning: boolean;
    /** Whether the request has succeeded, failed or been cancelled. */
    readonly isFinished: boolean;
    /** Whether the request was cancelled, or superseded by a later play. */
    readonly isCanceled: boolean;
    /** What the promise resolved with, or `null` until then. */
    readonly value: LoadResult | null;
    /** What the promise rejected with, if it did. */
    readonly error: unknown;
}
/** A task that is cancelled, as when the app is destroyed, must not look like a failure. */
export declare function promiseOf(instance: TaskInstance<LoadResult>, cancel: () => void): RequestPromise;
