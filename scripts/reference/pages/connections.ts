/**
 * # Connections
 *
 * A connection plays one kind of audio. One of your own extends `BaseSound`, and overrides the
 * hooks here, along with `play`, `pause` and `stop`. [The guide](../connections.md) shows how.
 *
 * `ElementSound` and `ReceiverSound` are here for what the built-in connections share. An app
 * cannot import them.
 *
 * @module
 */
export { default as BaseSound, type SoundArgs } from 'ember-stereo/stereo-connections/base';
export type { Connection } from 'ember-stereo';
export { ElementSound } from 'ember-stereo/-private/connections/element-sound';
export { default as NativeAudio } from 'ember-stereo/stereo-connections/native-audio';
export { default as HLS } from 'ember-stereo/stereo-connections/hls';
export { default as Howler } from 'ember-stereo/stereo-connections/howler';
export { default as Icecast } from 'ember-stereo/stereo-connections/icecast';
export { ReceiverSound } from 'ember-stereo/-private/connections/cast/receiver-sound';
export { default as Chromecast } from 'ember-stereo/stereo-connections/chromecast';
export { default as NativeAudioCasting } from 'ember-stereo/stereo-connections/native-audio-casting';
