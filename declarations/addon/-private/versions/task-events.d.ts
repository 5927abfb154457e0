import type { TaskInstance } from 'ember-concurrency';
import type { LoadResult } from './types';
type TaskName = 'loadTask' | 'playTask';
type Instance = TaskInstance<LoadResult>;
/**
 * `playTask:started`, `playTask:succeeded`, `playTask:errored` and `playTask:canceled`, and the
 * same four for `loadTask`. The payload is the task instance. They do not fire under `api: 6`.
 */
export type TaskEvents = Record<`${TaskName}:${'started' | 'succeeded' | 'errored' | 'canceled'}`, Instance>;
/** Fires `started`, and returns a function to call as the task's body ends. */
export declare function triggerTaskEvents(service: object, name: TaskName, instance: Instance): () => void;
export {};
