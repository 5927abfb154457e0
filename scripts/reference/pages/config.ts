/**
 * # Config
 *
 * The settings of `ENV.emberStereo`, in `config/environment.js`.
 *
 * @module
 */
export type { StereoConfig, ReconnectConfig } from 'ember-stereo';
export type { StereoApi } from 'ember-stereo/api';
