/**
 * # For older apps
 *
 * What an app from ember-stereo 5 or 6, or from ember-hifi, may still use. A new app needs none of
 * it. See [Migrating](../migrating.md).
 *
 * @module
 */
export type { SoundProxy } from 'ember-stereo';
export type { SoundCache } from 'ember-stereo/-private/views/sound-cache';
export type { MetadataCache } from 'ember-stereo/-private/views/metadata-cache';
export type { ErrorCache } from 'ember-stereo/-private/views/error-cache';
export type { UrlErrors } from 'ember-stereo/-private/track/types';
export type { UrlCache } from 'ember-stereo/-private/cache/url-cache';
export type { ConnectionLoader } from 'ember-stereo/-private/loading/connection-loader';
export type { TaskEvents } from 'ember-stereo/-private/versions/task-events';
export { EVENT_MAP, SERVICE_EVENT_MAP } from 'ember-stereo/services/stereo';
export { default as Hifi, type HifiEvents } from 'ember-stereo/compat/hifi';
export { default as HifiCache } from 'ember-stereo/compat/hifi-cache';
export { default as HifiConnection } from 'ember-stereo/compat/hifi-connection';
export { dummyHifi, hifiNeeds } from 'ember-stereo/test-support/hifi';
