import type { TaskInstance } from 'ember-concurrency';
import type { LoadResult } from './types';
type TaskName = 'loadTask' | 'playTask';
type Instance = TaskInstance<LoadResult>;
/** What the service tells of its two tasks under `api: 5`. Each event has the task's instance. */
export type TaskEvents = Record<`${TaskName}:${'started' | 'succeeded' | 'errored' | 'canceled'}`, Instance>;
/** Tells of a task's start, and returns a function to call as its body ends. */
export declare function announceTask(service: object, name: TaskName, instance: Instance): () => void;
export {};
