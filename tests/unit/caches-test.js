import { settled } from '@ember/test-helpers';
import NativeAudio from 'ember-stereo/stereo-connections/native-audio';
import { dropStream } from 'ember-stereo/test-support/stereo-setup';
import TestAudioUrl from 'ember-stereo/test-support/utils/test-audio-url';
import { test } from 'qunit';
import config from 'dummy/config/environment';
import { absolute, eachApi, failureOf, record, setupFake, stereoService } from '../helpers';

const [A, B, LIVE, BAD] = [
  '/good/60000/a.mp3',
  '/good/20000/b.mp3',
  '/good/stream/live.aac',
  '/bad/broken/c.mp3',
];

eachApi('Unit | members of 5.4', function (hooks) {
  setupFake(hooks);

  test('the service tells how it was set up', function (assert) {
    const stereo = stereoService({ defaultPlaybackSpeed: '1.5' });
    assert.deepEqual([stereo.isReady, stereo.defaultPlaybackSpeed], [true, 1.5]);
    assert.strictEqual(stereo.systemStereoOptions, config.emberStereo);
  });

  test('errorCache', async function (assert) {
    const stereo = stereoService();
    const { errorCache } = stereo;
    await failureOf(stereo.load(BAD));
    errorCache.cache({ url: B, error: new Error('mine') });
    assert.deepEqual(
      [errorCache.cachedList, errorCache.cachedCount],
      [[absolute(BAD), absolute(B)], 2],
    );
    assert.deepEqual(errorCache.find([A, B, BAD]), {
      url: absolute(B),
      errors: { generic: 'mine' },
    });
    errorCache.remove(B);
    assert.deepEqual([errorCache.find(B), stereo.soundProxy(BAD).isErrored], [undefined, true]);
    errorCache.reset();
    assert.deepEqual([stereo.cachedErrors, stereo.soundProxy(BAD).isErrored], [[], false]);
  });

  test('urlCache has a function called once, until recovery needs it again', async function (assert) {
    const stereo = stereoService();
    const { urlCache } = stereo;
    const urls = [LIVE, '/good/stream/signed.aac'];
    const sign = async () => urls.shift();
    const [resolved] = await Promise.all([urlCache.resolve(sign), urlCache.resolve(sign)]);
    await stereo.play(sign);
    assert.deepEqual(
      [resolved.map(String), urlCache.find(sign), urls.length],
      [[absolute(LIVE)], resolved, 1],
    );
    await dropStream();
    assert.strictEqual(stereo.currentSound.url, absolute('/good/stream/signed.aac'));

    urlCache.store(sign, [B]);
    assert.strictEqual((await stereo.play(sign)).sound.url, absolute(B));
    urlCache.remove(sign);
    assert.false(urlCache.has(sign));
  });

  test('soundCache adds and forgets without stopping anything', async function (assert) {
    const stereo = stereoService();
    const { soundCache } = stereo;
    const { sound } = await stereo.play(A);
    const [built, second] = [new NativeAudio({ url: B }), new NativeAudio({ url: B })];
    soundCache.cache(built);
    soundCache.cache(second);
    assert.deepEqual(
      [soundCache.cachedList, soundCache.find(B) === built],
      [[absolute(A), absolute(B)], true],
    );
    soundCache.remove(A);
    assert.deepEqual(
      [soundCache.find(A), soundCache.cachedSounds.length, sound.isPlaying],
      [undefined, 1, true],
    );
    soundCache.reset();
    assert.deepEqual([stereo.loadedSounds, stereo.isPlaying], [[], true]);
  });

  test('cancel() cancels that request alone', async function (assert) {
    const stereo = stereoService();
    const [loading, playing] = [stereo.load(A), stereo.play(A)];
    assert.deepEqual([playing.isRunning, playing.isFinished, playing.value], [true, false, null]);
    playing.cancel();
    assert.true((await playing).cancelled);
    const result = await loading;
    await settled();
    assert.deepEqual(
      [playing.isCanceled, playing.isRunning, stereo.isPlaying],
      [true, false, false],
    );
    assert.deepEqual(
      [loading.isCanceled, loading.isFinished, loading.value === result, result.sound.isLoaded],
      [false, true, true, true],
    );

    const failing = stereo.load(BAD);
    assert.strictEqual(await failureOf(failing), failing.error);
  });

  test('the options of new-load-request always have metadata', async function (assert) {
    const log = record(stereoService(), 'new-load-request');
    await stereoService().load(A);
    assert.deepEqual(log[0].options.metadata, {});
  });

  test('a test URL can be read', function (assert) {
    const read = (url) => {
      const {
        status,
        lengthOrError,
        name,
        isTestUrl,
        isSuccess,
        isError,
        isStream,
        duration,
        error,
      } = new TestAudioUrl(url);
      return [
        status,
        lengthOrError,
        name,
        isTestUrl,
        isSuccess,
        isError,
        isStream,
        duration,
        error,
      ];
    };
    assert.deepEqual(read('tests/good/2500/a.mp3'), [
      'good',
      '2500',
      'a.mp3',
      true,
      true,
      false,
      false,
      2.5,
      undefined,
    ]);
    assert.deepEqual(read(LIVE).slice(6), [true, Infinity, undefined]);
    assert.deepEqual(read('bad/some%20text/a').slice(4), [false, true, false, NaN, 'some text']);
    assert.deepEqual([read('/good/1000')[3], read('/show.mp3')[3]], [false, false]);
  });
});
