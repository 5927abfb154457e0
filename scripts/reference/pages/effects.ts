/**
 * # Sound effects
 *
 * Inject the service with `@service stereoEffects`. [The guide](../effects.md) shows it in use.
 *
 * @module
 */
export type { StereoEffects } from 'ember-stereo';
export type { RegisterOptions, EffectOptions } from 'ember-stereo/services/stereo-effects';
