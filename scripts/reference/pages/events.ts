/**
 * # Events
 *
 * Listen with `on`, `one` and `off`, on the service or on a Sound. Each event is listed with its
 * payload, which is the one argument that a listener gets.
 *
 * The service relays each event of a Sound once, so one listener there hears of every sound.
 *
 * @module
 */
export type { SoundEvents, ServiceEvents } from 'ember-stereo';
export type { LoadRequest } from 'ember-stereo/-private/types';
export type { StereoUrl } from 'ember-stereo';
export type { Listen, ListenerArgs } from 'ember-stereo/-private/utils/emitter';
