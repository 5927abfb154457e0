import type { TaskInstance } from 'ember-concurrency';
import type { LoadResult } from './types';
type TaskName = 'loadTask' | 'playTask';
type Instance = TaskInstance<LoadResult>;
/** The events of the service's two tasks under `api: 5`. Each has the task's instance. */
export type TaskEvents = Record<`${TaskName}:${'started' | 'succeeded' | 'errored' | 'canceled'}`, Instance>;
/** Fires `started`, and returns a function to call as the task's body ends. */
export declare function triggerTaskEvents(service: object, name: TaskName, instance: Instance): () => void;
export {};
