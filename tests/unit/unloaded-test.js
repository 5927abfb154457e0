import { settled } from '@ember/test-helpers';
import { advanceClock, script } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, record, setupFake, stereoService } from '../helpers';
import { reload } from '../helpers/reload';

const [A, B] = ['a', 'b'].map((name) => `/good/60000/${name}.mp3`);
const STATION = '/good/stream/live.aac';
const FLAKY = 'https://example.com/flaky.mp3';

const STORES = {
  'the session': { rememberSession: true },
  places: { rememberPositions: true },
  both: { rememberSession: true, rememberPositions: true },
};
const SESSIONS = { 'the session': STORES['the session'], both: STORES.both };

const shown = ({ selection, _unloaded }) =>
  _unloaded.startOf(selection.identifier, selection.options);
const seek = ({ selection, _unloaded }, to) =>
  _unloaded.seek(selection.identifier, to, selection.options);

/** The next visit, after 20 s of a queue's first item. */
async function restored(config, options) {
  const first = stereoService(config);
  for (const url of [A, B]) first.queue.add(url, options);
  await first.queue.play();
  await advanceClock(20_000);
  return reload(first);
}

async function failed(config, options) {
  const stereo = stereoService(config);
  script(FLAKY, { error: 'Down' });
  await stereo.play(FLAKY, { ...options, silenceErrors: true });
  script(FLAKY, { duration: 60_000 });
  return stereo;
}

eachApi('Unit | a sound that has not loaded', function (hooks) {
  setupFake(hooks);

  const PLAYS = {
    'the selection': (stereo) => stereo.selection.play(),
    togglePause: (stereo) => stereo.togglePause(),
    'queue.play': (stereo) => stereo.queue.play(),
    'its row': (stereo) => stereo.queue.play(0),
    'its URL': (stereo) => stereo.play(A),
    'its Sound': async (stereo) => (await stereo.load(A)).sound.play(),
  };

  for (const [store, config] of Object.entries(SESSIONS)) {
    for (const reloads of [false, true]) {
      const name = `with ${store}, a seek holds${reloads ? ' through a reload' : ''} for a play by`;
      test.each(name, PLAYS, async function (assert, play) {
        let stereo = await restored(config, { position: 1000 });
        const requests = record(stereo, 'new-load-request');
        seek(stereo, 30_000);
        seek(stereo, shown(stereo) + 15_000);
        if (reloads) stereo = await reload(await reload(stereo));
        assert.deepEqual(
          [shown(stereo), stereo._unloaded.durationOf(A, {}), requests],
          [45_000, 60_000, []],
        );
        await play(stereo);
        assert.deepEqual([stereo.isPlaying, stereo.position], [true, 45_000]);
        await advanceClock(1000);
        stereo.pause();
        await stereo.play(A);
        assert.strictEqual(stereo.position, 46_000, 'and only once');
      });
    }
  }

  test('a seek stays within the length, and one to the end starts over', async function (assert) {
    const stereo = await restored(STORES.both);
    const places = [-5, NaN, Infinity].map((to) => (seek(stereo, to), shown(stereo)));
    assert.deepEqual(places, [0, 0, 60_000]);
    await stereo.togglePause();
    assert.deepEqual([stereo.position, stereo.queue.index], [0, 0]);
  });

  test('the service seeks a restored selection, but not a station', async function (assert) {
    let stereo = await restored(STORES['the session']);
    stereo.position = '40000';
    stereo.rewind(15_000);
    stereo.fastForward('5000');
    assert.deepEqual([shown(stereo), stereo.loadedUrls], [30_000, []]);
    await stereo.play(STATION);
    stereo = await reload(stereo);
    stereo.fastForward(5000);
    assert.strictEqual(shown(stereo), undefined);
  });

  test('the service seeks a selection that is loaded and not current', async function (assert) {
    const stereo = await restored(STORES['the session']);
    const { sound } = await stereo.load(A);
    stereo.fastForward(5000);
    stereo.fastForward(5000);
    assert.strictEqual(sound.position, 30_000);
  });

  test('a seek of what was added after the end survives a reload', async function (assert) {
    let stereo = stereoService({ rememberSession: true, upNext: true });
    await stereo.play(A);
    await advanceClock(60_000);
    stereo.queue.add(B);
    seek(stereo, 45_000);
    stereo = await reload(stereo);
    await stereo.togglePause();
    assert.deepEqual([stereo.queue.index, stereo.position], [1, 45_000]);
  });

  test('a seek wins over the position that it was given, and a new one wins over it', async function (assert) {
    const stereo = stereoService();
    for (const url of [A, B]) stereo._unloaded.seek(url, 45_000, { position: '35000' });
    const starts = [35_000, undefined, 10_000].map((position) => [
      stereo._unloaded.startOf(A, { position }),
      stereo.soundProxy(A).startFor(position),
    ]);
    assert.deepEqual(starts.flat(), [45_000, 45_000, 45_000, 45_000, 10_000, 10_000]);
    await stereo.play(A, { position: 35_000 });
    assert.strictEqual(stereo.position, 45_000);
    await stereo.play(B, { position: 10_000 });
    assert.strictEqual(stereo.position, 10_000);
  });

  test.each('a seek wins over a link after a reload, with', STORES, async (assert, config) => {
    let stereo = await restored(config);
    stereo._unloaded.seek(A, 45_000, { position: 35_000 });
    if (stereo.selection) seek(stereo, 45_000);
    stereo = await reload(stereo);
    assert.deepEqual(
      [35_000, 10_000].map((link) => stereo.soundProxy(A).startFor(link)),
      [45_000, 10_000],
    );
  });

  test.each('a seek of what is up next survives, with', SESSIONS, async (assert, config) => {
    let stereo = stereoService({ ...config, upNext: true });
    stereo.queue.add(A, { position: 5000 });
    stereo.queue.add(B);
    seek(stereo, 45_000);
    stereo = await reload(stereo);
    assert.strictEqual(shown(stereo), 45_000);
    await stereo.togglePause();
    assert.deepEqual([stereo.position, stereo.queue.index], [45_000, 0]);
  });

  test('an item that was seeked and then removed does not come back', async function (assert) {
    let stereo = stereoService({ rememberSession: true, upNext: true });
    for (const url of [A, B]) stereo.queue.add(url);
    seek(stereo, 45_000);
    stereo = await reload(stereo);
    stereo.queue.remove(0);
    assert.strictEqual((await reload(stereo)).selection.identifier, B);
  });

  test.each(
    'the queue reaches an item at its seek, with crossfade',
    [0, 2000],
    async (assert, ms) => {
      const stereo = stereoService();
      stereo.queue.crossfade = ms;
      for (const url of [A, B]) stereo.queue.add(url, { position: 50_000 });
      stereo._unloaded.seek(B, 20_000, { position: 50_000 });
      await stereo.queue.play();
      for (let second = 0; second < 11; second++) await advanceClock(1000);
      assert.strictEqual(stereo.queue.index, 1);
      assert.near(stereo.position, 21_000 + ms, 1000);
    },
  );

  test('a seek of an item that has ended plays that item', async function (assert) {
    let stereo = await restored(STORES.both);
    stereo.sleepAfter('sound');
    await stereo.togglePause();
    await advanceClock(40_000);
    stereo = await reload(stereo);
    seek(stereo, 30_000);
    await stereo.togglePause();
    assert.deepEqual([stereo.queue.index, stereo.position], [0, 30_000]);
  });

  test.each('a failed sound is seeked, and reloads:', [false, true], async (assert, reloads) => {
    let stereo = await failed(STORES['the session'], { position: 5000 });
    seek(stereo, 45_000);
    if (reloads) stereo = await reload(stereo);
    assert.strictEqual(shown(stereo), 45_000);
    await stereo.selection.play();
    assert.strictEqual(stereo.position, 45_000);
  });

  test('a seek moves a play that is still loading', async function (assert) {
    const stereo = stereoService();
    const playing = stereo.play(A, { position: 5000 });
    seek(stereo, 45_000);
    await playing;
    assert.strictEqual(stereo.position, 45_000);
  });

  test('a seek is exact: no intro and no rewind apply, and a preview leaves it', async function (assert) {
    const stereo = await restored({ ...STORES.both, rewindAfterPause: () => 3000 });
    seek(stereo, 5000);
    await stereo.play(A, { preview: true, position: 30_000 });
    await stereo.play(A, { skipStart: 10_000 });
    assert.strictEqual(stereo.position, 5000);
  });

  test('`remember: false` saves nothing', async function (assert) {
    let stereo = await restored(STORES.both, { remember: false });
    seek(stereo, 45_000);
    assert.deepEqual([shown(stereo), stereo.allProgress()], [45_000, []]);
    stereo = await reload(stereo);
    assert.deepEqual([shown(stereo), stereo._unloaded.durationOf(A, {})], [undefined, 60_000]);
  });

  test('the app hears of the seek, and a later place wins over it', async function (assert) {
    const stereo = await restored(STORES.both);
    const changes = record(stereo, 'progress-changed');
    seek(stereo, 45_000);
    assert.deepEqual([changes.length, stereo.progressOf(A).position], [1, 45_000]);
    stereo.setProgress(A, { position: 10_000 });
    assert.strictEqual(shown(stereo), 10_000);
    await stereo.togglePause();
    assert.strictEqual(stereo.position, 10_000);
  });

  test('a sound that turns out to be a station keeps no place', async function (assert) {
    const stereo = stereoService(STORES.places);
    stereo._unloaded.seek(STATION, 15_000, {});
    await stereo.play(STATION);
    assert.deepEqual([stereo.isPlaying, stereo.allProgress()], [true, []]);
  });

  test('logging out forgets the seek and the length', async function (assert) {
    const stereo = await restored(STORES['the session']);
    seek(stereo, 45_000);
    await stereo.clearListenerData();
    const { _unloaded } = stereo;
    assert.deepEqual(
      [_unloaded.startOf(A, {}), _unloaded.durationOf(A, {})],
      [undefined, undefined],
    );
  });

  const SELECTIONS = {
    restored: (options) => restored(STORES['the session'], options),
    failed: (options) => failed(STORES['the session'], options),
    'up next'(options) {
      const stereo = stereoService({ rememberSession: true, upNext: true });
      stereo.queue.add(A, options);
      return stereo;
    },
  };

  for (const [kind, select] of Object.entries(SELECTIONS)) {
    test.each(
      `the speed of a selection that is ${kind} is shown, used and saved`,
      {
        shared: [{}],
        own: [{ speed: 1.25 }],
        'shared, reloaded': [{}, true],
        'own, reloaded': [{ speed: 1.25 }, true],
      },
      async function (assert, [given, reloads]) {
        let stereo = await select(given);
        stereo.playbackSpeed = 2;
        if (reloads) stereo = await reload(stereo);
        const { identifier, options } = stereo.selection;
        assert.deepEqual(
          [stereo.playbackSpeed, stereo.soundProxy(identifier).speedFor(options)],
          [2, 2],
        );
        await stereo.selection.play();
        assert.strictEqual(stereo.currentSound.audioElement.playbackRate, 2);
      },
    );

    test.each(
      `the sleep timer of a selection that is ${kind} counts once it plays`,
      { 'a time': [8000, 8000], sound: ['sound', 15_000], chapter: ['chapter', 5000] },
      async function (assert, [after, left]) {
        const stereo = await select({ chapters: [{ start: 0 }, { start: 50_000 }] });
        seek(stereo, 45_000);
        stereo.sleepAfter(after);
        await advanceClock(9000);
        await stereo.selection.play();
        await settled();
        assert.strictEqual(stereo.sleepsIn, left);
        await advanceClock(left + 100);
        assert.deepEqual([stereo.isPlaying, stereo.sleepsIn], [false, undefined]);
      },
    );
  }
});
