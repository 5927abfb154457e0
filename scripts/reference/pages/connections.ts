/**
 * # Connections
 *
 * A connection plays one kind of audio. One of your own extends `BaseSound`, and overrides the
 * hooks here, along with `play`, `pause` and `stop`. [The guide](../connections.md) shows how.
 *
 * @module
 */
export { default as BaseSound, type SoundArgs } from 'ember-stereo/stereo-connections/base';
export type { Connection } from 'ember-stereo';
export { default as NativeAudio } from 'ember-stereo/stereo-connections/native-audio';
export { default as HLS } from 'ember-stereo/stereo-connections/hls';
export { default as Howler } from 'ember-stereo/stereo-connections/howler';
export { default as Icecast } from 'ember-stereo/stereo-connections/icecast';
export { default as Chromecast } from 'ember-stereo/stereo-connections/chromecast';
export { default as NativeAudioCasting } from 'ember-stereo/stereo-connections/native-audio-casting';
