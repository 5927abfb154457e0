import { settled } from '@ember/test-helpers';
import { setupTest } from 'ember-qunit';
import NativeAudio from 'ember-stereo/stereo-connections/native-audio';
import {
  advanceClock,
  dropStream,
  restoreStream,
  script,
  setupStereoTest,
  stubAudio,
  stubConnectionCreateWithFailure,
  stubConnectionCreateWithSuccess,
} from 'ember-stereo/test-support/stereo-setup';
import FakeMediaElement from 'ember-stereo/test-support/utils/fake-media-element';
import { module, test } from 'qunit';
import { failureOf, namesIn, record, setupFake, stereoService } from '../helpers';
import { until } from '../helpers/ears';

const LIVE = '/good/stream/live.aac';

module('Unit | test support', function () {
  module('with a manual clock', function (hooks) {
    setupFake(hooks);

    test.each(
      'any URL can be scripted, for one test, which has its own storage',
      [1, 2],
      async function (assert) {
        const stereo = stereoService({ rememberPositions: true });
        const [episode, station] = ['https://example.com/1.mp3?id=2', 'https://example.com/live'];
        await stereo.play(station);
        assert.deepEqual([stereo.duration, stereo.position], [60_000, 0]);
        await advanceClock(5000);
        stereo.removeSound(station);

        script(station, { live: true });
        script(episode, { error: 'Gone' });
        assert.true((await stereo.play(station)).sound.isStream);
        assert.strictEqual((await failureOf(stereo.play(episode))).message, 'Gone');
        script(episode, { duration: 9000 });
        await stereo.play(episode);
        assert.deepEqual([stereo.duration, stereo.position], [9000, 0]);
        await advanceClock(5000);
        assert.throws(() => script(episode, { duration: 'long' }), /milliseconds above 0/);
      },
    );

    test('the URL scripts the fake, with or without a slash', async function (assert) {
      const stereo = stereoService();
      assert.strictEqual((await stereo.play('good/2500/a.mp3')).sound.duration, 2500);
      assert.true((await stereo.play('good/stream/a.m3u8')).sound.isStream);
      assert.strictEqual(
        (await failureOf(stereo.play('bad/some%20text/a.aac'))).message,
        'some text',
      );
    });

    test('advanceClock follows the speed, and reaches the end', async function (assert) {
      const stereo = stereoService({ defaultPlaybackSpeed: 2 });
      const log = record(stereo, 'audio-ended');
      stereo.play('/good/10000/a.mp3');
      await advanceClock(3000);
      assert.strictEqual(stereo.position, 6000);
      await advanceClock(3000);
      assert.deepEqual([log.length, stereo.isPlaying], [1, false]);
    });

    test('a dropped stream reconnects when it is restored', async function (assert) {
      const stereo = stereoService();
      const log = record(stereo, 'audio-reconnecting', 'audio-reconnected', 'audio-paused');
      await stereo.play(LIVE);
      await dropStream();
      assert.deepEqual([stereo.isReconnecting, stereo.isPlaying], [true, true]);
      await restoreStream();
      assert.deepEqual(namesIn(log), ['audio-reconnecting', 'audio-reconnected']);
    });

    test('a dropped stream hands over to its mirror', async function (assert) {
      const stereo = stereoService();
      await stereo.play([LIVE, '/good/stream/mirror.aac'], { metadata: { title: 'FM' } });
      await dropStream(LIVE);
      assert.deepEqual(
        [
          stereo.currentSound.hasUrl('/good/stream/mirror.aac'),
          stereo.isReconnecting,
          stereo.currentMetadata,
        ],
        [true, false, { title: 'FM' }],
      );
    });

    test('stubs answer for a connection, and count their calls', async function (assert) {
      const stereo = stereoService();
      const native = stubConnectionCreateWithFailure(stereo, 'NativeAudio');
      const hls = stubConnectionCreateWithSuccess(stereo, 'HLS');
      const { sound, failures } = await stereo.play('/any.txt');
      assert.deepEqual(
        [sound.connectionKey, sound.isPlaying, failures[0].error],
        ['HLS', true, 'failed'],
      );
      assert.deepEqual(
        [native.callCount, native.calledBefore(hls), hls.calledBefore(native)],
        [1, true, false],
      );
    });

    test('a sandbox makes the stubs if there is one', function (assert) {
      const sandbox = { stub: (object, method) => ({ callsFake: () => `stub of ${method}` }) };
      assert.strictEqual(
        stubConnectionCreateWithSuccess(stereoService(), 'HLS', sandbox),
        'stub of setup',
      );
    });
  });

  module('with the real clock', function (hooks) {
    setupTest(hooks);
    setupStereoTest(hooks);

    test('a sound plays to its end by itself, and settled() does not wait for that', async function (assert) {
      const stereo = stereoService();
      stereo.play('/good/600/a.mp3');
      await settled();
      assert.true(stereo.isPlaying);
      await until(() => !stereo.isPlaying);
      assert.strictEqual(stereo.position, 0);
    });
  });

  test('nothing is left over, and stubAudio works alone', function (assert) {
    assert.false(Object.hasOwn(NativeAudio.prototype, 'setup'));
    const audio = stubAudio();
    assert.true(document.createElement('video') instanceof FakeMediaElement);
    assert.true(document.createElement('p') instanceof HTMLParagraphElement);
    audio.restore();
    assert.true(document.createElement('audio') instanceof HTMLAudioElement);
  });
});
