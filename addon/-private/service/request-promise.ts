import { run } from '@ember/runloop';
import type { TaskInstance } from 'ember-concurrency';
import { ignore } from '../utils/async';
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
export function promiseOf(instance: TaskInstance<LoadResult>, cancel: () => void): RequestPromise {
  const promise = new Promise<LoadResult>((resolve, reject) => {
    const succeed = (result: LoadResult): void => {
      // eslint-disable-next-line ember/no-runloop -- whoever awaits a play expects the page to show it, and Ember would render some microtasks later
      if (result.sound?.isPlaying) run(ignore);
      resolve(result);
    };
    instance.then(succeed, (error: Error) => {
      if (error?.name === 'TaskCancelation') resolve({ failures: [], cancelled: true });
      else reject(error);
    });
  });
  return Object.defineProperties(promise, {
    cancel: { value: cancel },
    isRunning: { get: () => instance.isRunning },
    isFinished: { get: () => instance.isFinished },
    isCanceled: { get: () => instance.isCanceled || !!instance.value?.cancelled },
    value: { get: () => instance.value },
    error: { get: () => instance.error },
  }) as RequestPromise;
}
