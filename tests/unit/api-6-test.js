import { createCache, getValue } from '@glimmer/tracking/primitives/cache';
import { settled } from '@ember/test-helpers';
import NativeAudio from 'ember-stereo/stereo-connections/native-audio';
import { dropStream } from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';
import { absolute, failureOf, namesIn, record, setupFake, stereoService } from '../helpers';

const [A, B, LIVE, BAD] = [
  '/good/60000/a.mp3',
  '/good/20000/b.mp3',
  '/good/stream/live.aac',
  '/bad/broken/c.mp3',
];

const six = (config) => stereoService({ api: 6, ...config });

module('Unit | api 6', function (hooks) {
  setupFake(hooks);

  test('an unknown api is an error that lists the known ones', function (assert) {
    assert.throws(() => stereoService({ api: 7 }), /api "7".*5, 6/);
  });

  test('a look-up gives a Sound at once, which has no state until it loads', async function (assert) {
    const stereo = six();
    const sound = stereo.findSound([A, B]);
    sound.pause();
    sound.position = 5;
    assert.deepEqual(
      [sound.url, sound.urls, sound.castUrl, sound.metadata, sound.connection, sound.isPending],
      [A, [absolute(A), absolute(B)], A, {}, null, true],
    );
    assert.deepEqual(
      [sound.position, sound.duration, sound.isLoading, sound.isErrored],
      [undefined, undefined, false, false],
    );
    assert.deepEqual(
      [stereo.sounds, stereo.findLoadedSound(A), stereo.findSound([])],
      [[], undefined, undefined],
    );

    const log = record(sound, 'audio-ready', 'audio-played');
    sound.metadata = { title: 'Early' };
    sound.togglePause();
    assert.deepEqual([sound.isLoading, stereo.sounds.length], [true, 1]);
    await settled();
    assert.deepEqual(
      [stereo.currentSound === sound, sound.isPlaying, sound.metadata],
      [true, true, { title: 'Early' }],
    );
    assert.deepEqual(
      log.map((event) => [event.name, event.sound === sound]),
      [
        ['audio-ready', true],
        ['audio-played', true],
      ],
    );
  });

  test('a list goes by its first URL, and brings its others to a Sound found by that one', async function (assert) {
    const stereo = six();
    const sound = stereo.findSound(BAD);
    assert.strictEqual((await stereo.play([BAD, A])).sound, sound);
    assert.deepEqual(
      [sound.url, stereo.findSound(A) === sound, stereo.findSound([B, BAD]) === sound],
      [absolute(A), true, false],
    );
    assert.deepEqual(
      ['Native Audio', 'Howler', 'HLS', undefined].map((name) =>
        stereo.soundProxy([BAD, A]).errorOf(name),
      ),
      ['broken', 'broken', undefined, undefined],
    );
  });

  test("a promise or a function has a Sound of its own, which becomes its URL's", async function (assert) {
    const stereo = six();
    const promise = Promise.resolve(A);
    const getUrl = () => (assert.step('called'), B);
    const [promised, called] = [stereo.findSound(promise), stereo.findSound(getUrl)];
    assert.deepEqual([promised.url, called.url], [undefined, undefined]);
    await settled();
    assert.strictEqual(stereo.findSound(A), promised);
    assert.verifySteps([], 'a look-up never calls a function');
    assert.strictEqual(await called.load(), stereo.findSound(B).connection);
    assert.strictEqual(stereo.findSound(B), called);
    assert.verifySteps(['called']);
  });

  test('if its URL has a Sound already, findSound gives that one from then on', async function (assert) {
    const stereo = six();
    const [known, promise] = [stereo.findSound(A), Promise.resolve(A)];
    const found = createCache(() => stereo.findSound(promise));
    assert.notStrictEqual(getValue(found), known);
    assert.strictEqual((await stereo.play(promise)).sound, known);
    assert.deepEqual([getValue(found) === known, stereo.sounds.length], [true, 1]);
  });

  test('a Sound that failed is listed, and tries again', async function (assert) {
    const stereo = six();
    const log = record(stereo, 'audio-load-error');
    await failureOf(stereo.play(BAD));
    const sound = stereo.findSound(BAD);
    assert.deepEqual(
      [log[0].sound === sound, stereo.sounds.length, stereo.loadedSounds],
      [true, 1, []],
    );
    assert.deepEqual([sound.isErrored, sound.isPending, sound.error], [true, true, 'broken']);
    const again = sound.load();
    assert.deepEqual([sound.isLoading, sound.isErrored], [true, false]);
    assert.strictEqual(await again, null);
  });

  test('a removed Sound loads again as the same object, with its listeners', async function (assert) {
    const stereo = six();
    const { sound } = await stereo.play(A, { metadata: { title: 'One' } });
    const log = record(sound, 'audio-played');
    stereo.removeSound(A);
    assert.deepEqual(
      [stereo.currentSound, stereo.sounds, sound.metadata, sound.isPending],
      [null, [], {}, true],
    );
    assert.strictEqual((await stereo.play(A)).sound, sound);
    assert.strictEqual(log.length, 1);
  });

  test('reset empties a Sound, which stays listed', async function (assert) {
    const stereo = six();
    const { sound } = await stereo.play([BAD, A], { metadata: { title: 'One' } });
    sound.reset();
    assert.deepEqual(
      [sound.metadata, sound.failures, sound.position, stereo.sounds.length],
      [{}, [], undefined, 1],
    );
    const playing = stereo.play(sound);
    sound.reset();
    assert.true((await playing).cancelled);
  });

  test('a mirror changes the connection, and not the Sound', async function (assert) {
    const stereo = six();
    const { sound, connection } = await stereo.play([LIVE, '/good/stream/mirror.aac']);
    const log = record(stereo, 'current-sound-changed', 'audio-reconnected');
    await dropStream(LIVE);
    assert.deepEqual(
      [namesIn(log), log[0].sound === sound, sound.connection === connection, sound.url],
      [['audio-reconnected'], true, false, absolute('/good/stream/mirror.aac')],
    );
  });

  test('each Sound keeps its own speed, and a stream stays at 1×', async function (assert) {
    const stereo = six({ defaultPlaybackSpeed: 1.25 });
    const { sound } = await stereo.play(A);
    stereo.playbackSpeed = 2;
    const speeds = [];
    stereo.on('playback-speed-change', (speed) => speeds.push(speed));
    assert.strictEqual((await stereo.play(B)).sound.audioElement.playbackRate, 1.25);
    assert.strictEqual((await stereo.play(LIVE)).sound.audioElement.playbackRate, 1);
    await sound.play();
    assert.deepEqual(
      [speeds, sound.playbackSpeed, sound.audioElement.playbackRate],
      [[1.25, 2], 2, 2],
    );
  });

  test('a connection that a test has built can be made current', async function (assert) {
    const stereo = six();
    const connection = (stereo.currentSound = new NativeAudio({ url: A }));
    stereo.togglePause();
    await settled();
    assert.deepEqual([stereo.currentSound === connection, stereo.isPlaying], [true, true]);
  });
});
