/**
 * # The `stereo` service
 *
 * Inject it with `@service stereo`. [The guide](../service.md) shows it in use.
 *
 * @module
 */
export type { Stereo, Selection, ResolveContext, ResolveReason, ResolvedAudio } from 'ember-stereo';
export type { Resolution } from 'ember-stereo/-private/types';
export type { Progress, FileProgress, GivenProgress } from 'ember-stereo';
export type { MediaSessionActions, CastType, AudioProcessCallback } from 'ember-stereo';
