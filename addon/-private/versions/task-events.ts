import type { TaskInstance } from 'ember-concurrency';
import { nextMicrotask } from '../utils/async';
import { emit } from '../utils/emitter';
import type { LoadResult } from './types';

type TaskName = 'loadTask' | 'playTask';
type Instance = TaskInstance<LoadResult>;

/**
 * `playTask:started`, `playTask:succeeded`, `playTask:errored` and `playTask:canceled`, and the
 * same four for `loadTask`. The payload is the task instance. They do not fire under `api: 6`.
 */
export type TaskEvents = Record<
  `${TaskName}:${'started' | 'succeeded' | 'errored' | 'canceled'}`,
  Instance
>;

/** Fires `started`, and returns a function to call as the task's body ends. */
export function triggerTaskEvents(service: object, name: TaskName, instance: Instance): () => void {
  const triggerEnd = (): void => {
    const isCanceled = instance.isCanceled || instance.value?.cancelled;
    const outcome = isCanceled ? 'canceled' : instance.isError ? 'errored' : 'succeeded';
    emit(service, `${name}:${outcome}`, instance);
  };
  emit(service, `${name}:started`, instance);
  // To wait on the instance would count as handling its error, which would then go unreported.
  return () => nextMicrotask(triggerEnd);
}
