import { settled } from '@ember/test-helpers';
import { environment, useEnvironment } from 'ember-stereo/-private/engine/environment';
import { world } from 'ember-stereo/test-support/-private/world';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { absolute, eachApi, namesIn, record, setupFake, stereoService } from '../helpers';
import { CAST_EVENTS, INTERFACES, next, WHILE_LOADING } from '../helpers/casting';
import { until } from '../helpers/ears';

const [A, FAR, HLS] = ['/good/60000/a.mp3', '/good/60000/far.mp3', '/good/90000/b.m3u8'];
const B = '/good/90000/b.mp3';
const TYPES = { AirPlay: 'airplay', 'Remote Playback': 'chromecast' };

const audible = () => [...world.elements].filter(({ paused }) => !paused);

eachApi('Unit | AirPlay and Remote Playback', function (hooks, api) {
  setupFake(hooks);

  let restore;
  let skipped;
  let timers;
  hooks.beforeEach(function () {
    const { now, setTimer } = environment;
    [skipped, timers] = [0, []];
    this.scripts = [];
    restore = useEnvironment({
      now: () => now() + skipped,
      setTimer: (ms, ...rest) =>
        ms > 1000 && ms <= 4000 ? timers.push(rest) : setTimer(ms, ...rest),
      loadScript: async (url) => this.scripts.push(url),
    });
  });
  hooks.afterEach(() => restore());

  /** Lets the time pass in which Safari's signals are doubted. */
  function passDoubt() {
    skipped += 4000;
    for (const [signal, callback] of timers.splice(0)) if (!signal.aborted) callback();
  }

  async function castOver(name, stereo) {
    const route = INTERFACES[name](stereo.castAudioElement);
    await stereo.play(A, { position: 9000, castUrl: FAR });
    await settled();
    route.appear();
    await Promise.all([next(stereo, 'audio-cast-connected'), stereo.showCastMenu()]);
    await settled();
    return route;
  }

  test.each(
    'one element takes every sound over',
    Object.keys(TYPES),
    async function (assert, name) {
      const stereo = stereoService({ initialVolume: 50 });
      const log = record(stereo, ...CAST_EVENTS);
      const route = await castOver(name, stereo);
      const element = stereo.castAudioElement;
      assert.deepEqual(
        [stereo.castKind, stereo.castDeviceName, stereo.currentSound.connectionKey],
        [TYPES[name], name === 'AirPlay' ? name : 'Chromecast', 'NativeAudioCasting'],
      );
      assert.deepEqual(
        [audible(), element.src, element.currentTime, element.volume],
        [[element], absolute(FAR), 9, 0.5],
      );

      await stereo.play(HLS);
      assert.deepEqual([audible(), element.src], [[element], absolute(HLS)]);
      await advanceClock(20000);
      skipped += 4000;
      element.pause();
      route.leave();
      await until(() => log.length > 2);
      await settled();
      assert.deepEqual([namesIn(log), stereo.isPlaying, element.paused], [CAST_EVENTS, true, true]);
      assert.deepEqual([stereo.castKind, audible().length], [null, 1]);
      assert.true(stereo.position >= 20000);
    },
  );

  test.each(
    'the next sound starts at its own place and speed, after this during its load:',
    WHILE_LOADING,
    async function (assert, act) {
      const stereo = stereoService({ defaultPlaybackSpeed: 2 });
      await castOver('Remote Playback', stereo);
      const element = stereo.castAudioElement;
      element.addEventListener('loadstart', () => act(stereo), { once: true });
      await stereo.play(B);
      await settled();
      const { src, currentTime, playbackRate, paused } = element;
      assert.deepEqual([src, currentTime, playbackRate, paused], [absolute(B), 0, 2, false]);
    },
  );

  test('stopCasting ends Remote Playback', async function (assert) {
    const stereo = stereoService();
    await castOver('Remote Playback', stereo);
    stereo.stopCasting();
    await next(stereo, 'audio-cast-disconnected');
    assert.deepEqual(
      [stereo.castAudioElement.remote.state, stereo.currentSound.connectionKey],
      ['disconnected', 'NativeAudio'],
    );
  });

  test('stopCasting opens the AirPlay picker', async function (assert) {
    const stereo = stereoService();
    const route = await castOver('AirPlay', stereo);
    stereo.stopCasting();
    assert.deepEqual([route.pickerOpenings, stereo.isCasting], [2, true]);
  });

  test('AirPlay needs no SDK and no sound, and under api 6 no receiver', async function (assert) {
    const stereo = stereoService();
    INTERFACES.AirPlay(stereo.castAudioElement);
    assert.strictEqual(stereo.castIconName, api === 6 ? 'airplay' : null);
    await stereo.prewarmConnection('Chromecast');
    const connected = next(stereo, 'audio-cast-connected');
    void stereo.showCastMenu();
    assert.deepEqual([this.scripts, stereo.isCasting], [[], true]);
    assert.deepEqual(await connected, { sound: null });
  });

  test('a disconnect soon after a new source counts only if it lasts', async function (assert) {
    const stereo = stereoService();
    const route = await castOver('AirPlay', stereo);
    route.leave();
    route.return();
    passDoubt();
    await stereo.play(HLS);
    route.leave();
    await settled();
    assert.true(stereo.isCasting);
    passDoubt();
    assert.false(stereo.isCasting);
  });

  test('a pause or an old position soon after a seek is ignored', async function (assert) {
    const stereo = stereoService();
    await castOver('AirPlay', stereo);
    const element = stereo.castAudioElement;
    stereo.position = 40000;
    element.currentTime = 9;
    element.pause();
    await settled();
    assert.deepEqual([stereo.isPlaying, stereo.position >= 40000], [true, true]);
    passDoubt();
    assert.deepEqual([stereo.isPlaying, stereo.position], [false, 9000]);
  });

  test('an end counts only near the end', async function (assert) {
    const stereo = stereoService();
    await castOver('AirPlay', stereo);
    const log = record(stereo, 'audio-ended');
    passDoubt();
    stereo.castAudioElement.dispatchEvent(new Event('ended'));
    assert.deepEqual([log, stereo.isPlaying], [[], true]);
    await advanceClock(60000);
    assert.deepEqual([log.length, stereo.isPlaying, stereo.position], [1, false, 0]);
    await stereo.currentSound.play();
    assert.deepEqual(audible(), [stereo.castAudioElement]);
  });

  test('a castUrl that will not load is a failure, and the sound plays here', async function (assert) {
    const stereo = stereoService();
    await castOver('Remote Playback', stereo);
    const { sound } = await stereo.play(HLS, { castUrl: '/bad/gone/b.m3u8' });
    assert.strictEqual(sound.failures[0].code, 'unknown');
    assert.deepEqual(
      [sound.failures[0].connectionKey, sound.isPlaying, stereo.isCasting, audible().length],
      ['NativeAudioCasting', true, true, 1],
    );
  });
});
