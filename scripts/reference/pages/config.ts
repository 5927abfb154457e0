/**
 * # Config
 *
 * The settings that hold for a whole app.
 *
 * @module
 */
export type { StereoConfig, ReconnectConfig } from 'ember-stereo';
export type { ConnectionEntry } from 'ember-stereo/-private/settings/config';
export type { IgnoredParams } from 'ember-stereo/-private/formats/url-key';
export type { StereoApi } from 'ember-stereo/api';
