/**
 * # Options, results and failures
 *
 * What `play` and `load` take, and what they give back.
 *
 * @module
 */
export type { Identifier } from 'ember-stereo';
export type { Address } from 'ember-stereo/-private/formats/identifier';
export type { LoadOptions, XhrOptions, BookPart, ChapterInput } from 'ember-stereo';
export type { ConnectionChoice } from 'ember-stereo/-private/track/types';
export type { RequestPromise, LoadResult, LoadError } from 'ember-stereo';
export type { Failure, FailureCause, FailureCode } from 'ember-stereo';
