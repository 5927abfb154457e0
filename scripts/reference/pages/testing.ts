/**
 * # Test support
 *
 * What an app's tests can import. [The guide](../testing.md) shows it in use.
 *
 * @module
 */
export { setupStereoTest, type StereoTestOptions } from 'ember-stereo/test-support';
export { script, type ScriptOptions } from 'ember-stereo/test-support';
export { advanceClock, blockAutoplay, allowAutoplay } from 'ember-stereo/test-support';
export { dropStream, restoreStream, stubAudio } from 'ember-stereo/test-support';
export { stubConnectionCreateWithSuccess } from 'ember-stereo/test-support';
export { stubConnectionCreateWithFailure } from 'ember-stereo/test-support';
export type { Stub, Sandbox } from 'ember-stereo/test-support/-private/stub-connection';
export { default as FakeMediaElement } from 'ember-stereo/test-support/utils/fake-media-element';
export { default as TestAudioUrl } from 'ember-stereo/test-support/utils/test-audio-url';
