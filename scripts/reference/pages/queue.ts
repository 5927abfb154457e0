/**
 * # The queue
 *
 * The members of `stereo.queue`. [The guide](../queue.md) shows it in use.
 *
 * @module
 */
export type { Queue, QueueItem, GivenQueueItem, Repeat } from 'ember-stereo';
