import { registerWarnHandler, runInDebug } from '@ember/debug';
import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { module, test } from 'qunit';
import { failureOf, setupReal, stereoService } from '../helpers';
import { heard, until } from '../helpers/ears';
import { file, hls, requests, serve, station } from '../helpers/host';
import { isFirefox } from '../helpers/runner';

let isDebug = false;
runInDebug(() => (isDebug = true));

module('Playback | the element', function (hooks) {
  setupReal(hooks);

  test.each(
    "an app's own Web Audio graph carries audio, with crossOrigin as",
    { 'a config key': [{ crossOrigin: true }, {}], 'an option': [{}, { crossOrigin: true }] },
    async function (assert, [config, options]) {
      const url = await file(20);
      const { sound } = await stereoService(config).play(url, options);
      const context = new AudioContext();
      const analyser = context.createAnalyser();
      const samples = new Float32Array(analyser.fftSize);
      context.createMediaElementSource(sound.audioElement).connect(analyser);
      await until(() => (analyser.getFloatTimeDomainData(samples), samples.some(Boolean)));
      await context.close();
      assert.strictEqual(sound.audioElement.crossOrigin, 'anonymous');
    },
  );

  test('with crossOrigin, a host without CORS is asked again without', async function (assert) {
    await stereoService().play(await file(20, { cors: false }), { crossOrigin: true });
    assert.strictEqual((await heard()).crossOrigin, null);
  });

  test.if('without it, reading the element warns once', isDebug, async function (assert) {
    const warnings = [];
    registerWarnHandler((message, options, next) =>
      options.id === 'ember-stereo.cross-origin' ? warnings.push(message) : next(message, options),
    );
    const stereo = stereoService();
    void stereo.isCastingAvailable;
    const { sound } = await stereo.play(await file(20));
    const element = await heard();
    assert.deepEqual(warnings, [], 'the addon itself sets off none');
    assert.deepEqual(
      [sound.audioElement, sound.audioElement, warnings.length],
      [element, element, 1],
    );
    assert.matches(warnings[0], /crossOrigin: true/);
  });

  test('a stopped file keeps its element, and starts over on it', async function (assert) {
    const url = await file(20);
    const { sound } = await stereoService().play(url, { position: 10_000 });
    const element = await heard();
    const asked = (await requests(url)).length;
    sound.stop();
    assert.deepEqual([sound.audioElement === element, sound.position], [true, 0]);
    await sound.play();
    assert.strictEqual(await heard(), element);
    assert.deepEqual([element.played.start(0), (await requests(url)).length], [0, asked]);
  });

  test('the HLS and Howler connections show their libraries', async function (assert) {
    const stereo = stereoService();
    const { sound: segmented } = await stereo.play(await hls(10));
    assert.strictEqual(segmented.hls.media, segmented.audioElement);
    // howler reads a length once, and WebKitGTK may by then have none for an MP3 with no header.
    const tone = await serve('tone.wav', { seconds: 20, notes: [440] });
    const { sound } = await stereo.play(tone, { useConnections: ['Howler'] });
    assert.near(await until(() => sound.howl.duration()), 20, 0.5);
    segmented.stop();
    assert.strictEqual(segmented.hls, undefined);
  });

  // Firefox opens a Media Source on a bare element whatever the policy says.
  module.if('under a policy with no media-src blob:', !isFirefox, function (hooks) {
    let frame, restore;

    // A policy cannot be taken back, so the elements come from a page of their own.
    hooks.beforeEach(async function () {
      frame = document.createElement('iframe');
      frame.srcdoc = '<meta http-equiv="Content-Security-Policy" content="media-src http:">';
      const loading = new Promise((resolve) => (frame.onload = resolve));
      document.body.append(frame);
      await loading;
      restore = useEnvironment({ createAudio: () => frame.contentDocument.createElement('audio') });
    });

    hooks.afterEach(function () {
      restore();
      frame.remove();
    });

    test('HLS fails, and names it', async function (assert) {
      const error = await failureOf(stereoService().play(await hls(10)));
      assert.matches(error.message, /Content-Security-Policy.*media-src blob:/);
      assert.strictEqual(error.code, 'policy');
    });

    test('Icecast falls back by failing, and not by being outwaited', async function (assert) {
      const useConnections = ['Icecast', 'NativeAudio'];
      const { sound, failures } = await stereoService().play(await station(), { useConnections });
      assert.strictEqual(sound.connectionKey, 'NativeAudio');
      assert.matches(failures[0].error, /Content-Security-Policy/);
    });
  });
});
