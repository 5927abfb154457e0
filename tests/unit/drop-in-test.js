// What apps of the original addon can see, each test written as such an app's would be.
import { render, settled, waitUntil } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
import Stereo from 'ember-stereo/services/stereo';
import BaseSound from 'ember-stereo/stereo-connections/base';
import NativeAudio from 'ember-stereo/stereo-connections/native-audio';
import FakeMediaElement from 'ember-stereo/test-support/utils/fake-media-element';
import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { setTimer } from 'ember-stereo/-private/utils/async';
import { test } from 'qunit';
import { absolute, eachApi, failureOf, record, setupFake, stereoService } from '../helpers';
import { setHidden, setupPage } from '../helpers/page';

const [A, B] = ['/good/60000/a.mp3', '/good/60000/b.mp3'];

eachApi('Unit | drop-in', function (hooks, api) {
  setupFake(hooks);
  setupPage(hooks);

  test('togglePause resolves once the sound plays', async function (assert) {
    const stereo = stereoService();
    const { sound } = await stereo.play(A);
    for (const target of [stereo, sound]) {
      await target.togglePause().then(() => assert.false(sound.isPlaying));
      await target.togglePause().then(() => assert.true(sound.isPlaying));
    }
  });

  test('isLoading covers a load, and loadTask runs while a play loads', async function (assert) {
    const stereo = stereoService();
    const load = stereo.load(A);
    assert.true(stereo.isLoading);
    await load;
    assert.false(stereo.isLoading);
    await settled();
    const play = stereo.play(B);
    assert.true(stereo.loadTask.isRunning);
    await play;
    await settled();
    assert.false(stereo.loadTask.isRunning);
  });

  test('pre-load fires for a cached sound too', async function (assert) {
    const stereo = stereoService();
    await stereo.load(A);
    stereo.on('pre-load', ([url]) => assert.step(url.href));
    await stereo.play(A);
    assert.verifySteps([absolute(A)]);
  });

  test('useConnections skips an unknown name, with a warning, if a known one remains', async function (assert) {
    const { warn } = console;
    console.warn = (message) => assert.step(/"\w+"/.exec(message)[0]);
    try {
      const { sound } = await stereoService().play(A, { useConnections: ['Flash', 'Howler'] });
      assert.strictEqual(sound.connectionKey, 'Howler');
    } finally {
      console.warn = warn;
    }
    assert.verifySteps(['"Flash"']);
  });

  test('hasUrl can count the query and the hash', async function (assert) {
    const { sound } = await stereoService({ ignoreQueryParams: true }).load(`${A}?t=1#x`);
    const urls = [`${A}?t=1#x`, `${A}?t=1`, `${A}?t=2#x`];
    assert.deepEqual(
      urls.map((url) => sound.hasUrl(url)),
      [true, true, true],
    );
    assert.deepEqual(
      urls.map((url) => sound.hasUrl(url, { exact: true })),
      [true, false, false],
    );
  });

  test('a sound with no tags has empty ones', async function (assert) {
    const stereo = stereoService();
    const { sound } = await stereo.play(A);
    assert.deepEqual([sound.id3TagMetadata, stereo.currentId3Data], [{}, {}]);
  });

  test('a connection says when it has been torn down', async function (assert) {
    const stereo = stereoService();
    const { connection } = await stereo.play(A);
    assert.false(connection.isDestroyed);
    stereo.removeSound(A);
    assert.true(connection.isDestroyed);
  });

  test('a subclass can supply the config', function (assert) {
    class Own extends Stereo {
      get systemStereoOptions() {
        return { initialVolume: 35, connections: ['Howler'] };
      }
    }
    this.owner.register('service:stereo', Own);
    assert.deepEqual([stereoService().volume, stereoService().connectionNames], [35, ['Howler']]);
  });

  test('a throw in setup is an error only in a later task', async function (assert) {
    class Broken extends BaseSound {
      setup() {
        throw new Error('no backend');
      }
    }
    const sound = new Broken({ url: A });
    await Promise.resolve().then().then();
    assert.strictEqual(sound.error, null);
    await settled();
    assert.strictEqual(sound.error, 'no backend');
  });

  test('a test may set isPlaying by hand, and stub isLoaded with a getter', async function (assert) {
    const sound = new NativeAudio({ url: A });
    Object.defineProperty(sound, 'isLoaded', { get: () => false });
    await settled();
    sound.isPlaying = true;
    sound.trigger('audio-paused');
    assert.deepEqual([sound.isReady, sound.isLoaded, sound.isPlaying], [true, false, false]);
  });

  test("a proxy's waitForLoadTask resolves once the sound has loaded", async function (assert) {
    const stereo = stereoService();
    const waiting = stereo.soundProxy(A).waitForLoadTask.perform();
    await settled();
    assert.true(waiting.isRunning);
    const { sound } = await stereo.load(A);
    assert.strictEqual(await waiting, sound);
  });

  test('under api 5 the service tells of its tasks', async function (assert) {
    const stereo = stereoService();
    const told = [];
    for (const task of ['load', 'play'])
      for (const name of ['started', 'succeeded', 'errored', 'canceled'])
        stereo.on(`${task}Task:${name}`, ({ isRunning }) =>
          told.push(`${task} ${name} ${isRunning}`),
        );
    await stereo.play(A);
    await failureOf(stereo.load('/bad/dead/x.mp3'));
    await settled();
    stereo.loadTask.perform(B).cancel();
    await settled();
    const expected = [
      ...['play started true', 'load started true', 'load succeeded false', 'play succeeded false'],
      ...['load started true', 'load errored false', 'load started true', 'load canceled false'],
    ];
    assert.deepEqual(told, api === 5 ? expected : []);
  });

  test('the fake element can be made to fire an event', async function (assert) {
    const element = new FakeMediaElement();
    element.addEventListener('progress', ({ loaded }) => assert.step(`${loaded}`));
    element.trigger('progress', { loaded: 7 });
    assert.verifySteps(['7']);
  });

  test('a plain object can stand in for the current sound', async function (assert) {
    const stereo = stereoService();
    const standIn = { url: A, isPlaying: true, duration: 5000, play() {} };
    this.url = A;
    stereo.currentSound = standIn;
    await render(hbs`{{sound-is-playing this.url}} {{sound-duration (current-sound)}}`);
    assert.dom().hasText('true 5000');
    assert.deepEqual([stereo.currentSound, stereo.isPlaying], [standIn, true]);
    await stereo.play(B);
    assert.strictEqual(stereo.currentSound.url, absolute(B));
    assert.throws(() => (stereo.currentSound = { url: A }), /must be a Sound/);
  });

  test('the position is measured every 50 ms while an app listens to it in a visible page', async function (assert) {
    const stereo = stereoService();
    const waits = [];
    const restore = useEnvironment({
      setTimer: (ms, ...rest) => (waits.push(ms), setTimer(ms, ...rest)),
    });
    const nextTick = async () => {
      waits.length = 0;
      return waitUntil(() => waits.find((ms) => ms === 50 || ms === 160), { timeout: 10_000 });
    };
    try {
      this.url = A;
      await render(hbs`{{sound-position this.url format="time"}}`);
      await stereo.play(A);
      const alone = await nextTick();
      record(stereo, 'audio-position-changed');
      const watched = await nextTick();
      setHidden(true);
      assert.deepEqual([alone, watched, await nextTick()], [160, 50, 160]);
    } finally {
      restore();
    }
  });

  test('an isBlocked that a test has set stays until the sound plays', async function (assert) {
    const { sound } = await stereoService().load(A);
    sound.isBlocked = true;
    sound.position = 1000;
    sound.pause();
    await settled();
    assert.true(sound.isBlocked);
    await sound.play();
    await settled();
    assert.false(sound.isBlocked);
  });

  test('audio-ended clears an isPlaying that a test has set', async function (assert) {
    const { sound } = await stereoService().load(A);
    sound.isPlaying = true;
    sound.trigger('audio-ended', { sound });
    assert.false(sound.isPlaying);
  });

  test('a stub of systemStereoOptions counts on a service that exists', async function (assert) {
    const stereo = stereoService();
    const value = { api, alwaysUseSingleAudioElement: true, silenceErrors: true };
    Object.defineProperty(stereo, 'systemStereoOptions', { value });
    assert.true(stereo.useSharedAudioAccess);
    assert.ok((await stereo.play('/bad/dead/a.mp3')).error);
  });
});
