import type { TaskInstance } from 'ember-concurrency';
import type { LoadResult } from '../versions/types';
/** What `play` and `load` return: a cancellable promise, with its task's tracked state. */
export interface RequestPromise extends Promise<LoadResult> {
    /** Cancels this request alone. It then resolves with `cancelled: true`. */
    cancel(): void;
    readonly isRunning: boolean;
    readonly isFinished: boolean;
    readonly isCanceled: boolean;
    readonly value: LoadResult | null;
    readonly error: unknown;
}
/** A task that is cancelled, as when the app is destroyed, must not look like a failure. */
export declare function promiseOf(instance: TaskInstance<LoadResult>, cancel: () => void): RequestPromise;
