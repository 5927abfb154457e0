import { settled } from '@ember/test-helpers';
import { world } from 'ember-stereo/test-support/-private/world';
import { advanceClock, allowAutoplay, blockAutoplay } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { absolute, eachApi, record, setupFake, stereoService } from '../helpers';
import { setupLockScreen } from '../helpers/page';
import { reload } from '../helpers/reload';

const [A, B] = ['a', 'b'].map((name) => absolute(`/good/600000/${name}.mp3`));
const SONG = absolute('/good/20000/song.mp3');
const DAY = 86_400_000;

const heardAt = () =>
  [...world.elements].filter(({ paused }) => !paused).map(({ currentTime }) => currentTime * 1000);

eachApi('Unit | own options | rewindAfterPause', function (hooks) {
  setupFake(hooks);
  const screen = setupLockScreen(hooks);
  const { now } = Date;
  let clock;
  hooks.beforeEach(() => {
    clock = now();
    Date.now = () => clock;
  });
  hooks.afterEach(() => void (Date.now = now));

  async function pausedForADay(config, options) {
    const stereo = stereoService({ rewindAfterPause: true, ...config });
    await stereo.play(A, { position: 100_000, ...options });
    stereo.pause();
    await settled();
    clock += DAY;
    return stereo;
  }

  /** The next visit, a day after the pause. */
  const remembered = async () => reload(await pausedForADay({ rememberPositions: true }));

  test.each(
    'it goes back once, through',
    {
      play: (stereo) => stereo.play(A),
      togglePause: (stereo) => stereo.togglePause(),
      'the Sound': (stereo) => stereo.currentSound.play(),
      'the selection': (stereo) => stereo.selection.play(),
      'the lock screen': () => screen.actions.play(),
      'a restart': (stereo) => stereo.play(A, { restart: true }),
      'a load and a play': (stereo) => stereo.load(A).then(() => stereo.play(A)),
      'another connection': (stereo) => stereo.play(A, { useConnections: ['Howler'] }),
      'a swap': (stereo) => stereo.currentSound.swap('Howler').then(() => stereo.play(A)),
    },
    async function (assert, resume) {
      const stereo = await pausedForADay({ rememberPositions: true });
      await resume(stereo);
      await settled();
      assert.deepEqual([heardAt(), stereo.position], [[70_000], 70_000]);
      await stereo.play(A);
      stereo.pause();
      clock += 9000;
      await stereo.play(A);
      assert.deepEqual(heardAt(), [70_000], 'a short pause');
    },
  );

  test('it is off by default', async function (assert) {
    const stereo = await pausedForADay({ rewindAfterPause: undefined });
    await stereo.play(A);
    assert.deepEqual(heardAt(), [100_000]);
  });

  test('starts that never come move nothing', async function (assert) {
    const stereo = await pausedForADay({ rememberPositions: true });
    blockAutoplay();
    for (let n = 0; n < 3; n++) {
      void stereo.play(A);
      await settled();
      stereo.pause();
      await settled();
    }
    assert.deepEqual([stereo.position, stereo.progressOf(A).position], [100_000, 100_000]);
    allowAutoplay();
    await stereo.play(A);
    assert.deepEqual(heardAt(), [70_000]);
  });

  test('a seek or a position is exact', async function (assert) {
    const stereo = await pausedForADay({ rememberPositions: true });
    stereo.position = 200_000;
    clock += DAY;
    await stereo.play(A);
    assert.deepEqual(heardAt(), [200_000]);
    stereo.pause();
    clock += DAY;
    await stereo.play(A, { position: 200_000 });
    assert.deepEqual(heardAt(), [200_000]);
  });

  test.each(
    'it stops at',
    { 0: [0], 'the end of an intro': [15_000] },
    async function (assert, [skipStart]) {
      const stereo = await pausedForADay({}, { position: 20_000, skipStart });
      await stereo.play(A);
      assert.deepEqual(heardAt(), [skipStart]);
    },
  );

  test('a station is left alone', async function (assert) {
    const pauses = [];
    const stereo = stereoService({ rewindAfterPause: (ms) => pauses.push(ms) });
    await stereo.play('/good/stream/live.mp3');
    await advanceClock(5000);
    stereo.pause();
    await stereo.togglePause();
    assert.deepEqual(pauses, []);
  });

  test.each(
    'a function',
    {
      'gets the length of the pause': [(ms) => (ms / DAY) * 7000, 93_000],
      'may give nonsense': [() => 'far', 100_000],
      'cannot go forward': [() => -5000, 100_000],
      'may throw': [() => JSON.parse(''), 100_000],
    },
    async function (assert, [rewindAfterPause, expected]) {
      const stereo = await pausedForADay({ rewindAfterPause });
      await stereo.play(A);
      assert.deepEqual(heardAt(), [expected]);
    },
  );

  test('a remembered place is rewound by a play, and not by a load', async function (assert) {
    const stereo = await remembered();
    const seeks = record(stereo, 'audio-position-will-change');
    const { sound } = await stereo.load(A);
    await stereo.load(A);
    assert.deepEqual([sound.position, stereo.progressOf(A).position], [100_000, 100_000]);
    await sound.play();
    assert.deepEqual([heardAt(), seeks], [[70_000], []]);
  });

  test.each(
    'a restored session is rewound once, with',
    { 'no places': {}, places: { rememberPositions: true } },
    async function (assert, config) {
      const first = stereoService({ rewindAfterPause: true, rememberSession: true, ...config });
      await first.play(A, { position: 100_000 });
      const second = await reload(first);
      clock += DAY;
      await second.load(A);
      const stereo = await reload(second);
      assert.strictEqual(stereo.selection.options.position, 100_000);
      await stereo.togglePause();
      assert.deepEqual(heardAt(), [70_000]);
    },
  );

  test('a place from elsewhere is rewound by its own age', async function (assert) {
    const stereo = await pausedForADay({ rememberPositions: true });
    stereo.setProgress(A, { position: 300_000, updatedAt: clock - 60_000 });
    await settled();
    await stereo.togglePause();
    assert.deepEqual(heardAt(), [297_000]);
  });

  test('a place of unknown age is not rewound', async function (assert) {
    const stereo = stereoService({ rewindAfterPause: true });
    stereo._core.extensions.places = { find: () => ({ position: 100_000, updatedAt: 0 }) };
    await stereo.play(A);
    assert.deepEqual(heardAt(), [100_000]);
  });

  test('a remembered item is rewound once through a crossfade that is broken off', async function (assert) {
    const stereo = await remembered();
    stereo.queue.crossfade = 2000;
    for (const url of [SONG, A]) stereo.queue.add(url);
    await stereo.queue.play();
    await advanceClock(18_000);
    await advanceClock(1000);
    stereo.position = 5000;
    await settled();
    assert.deepEqual([heardAt(), stereo.progressOf(A).position], [[5000], 100_000]);
    await advanceClock(13_000);
    await advanceClock(2000);
    assert.deepEqual([stereo.queue.index, heardAt()], [1, [72_000]]);
  });

  test.each(
    'an interrupted item comes back rewound, with a crossfade of',
    [0, 2000],
    async function (assert, ms) {
      const stereo = await pausedForADay({ upNext: true });
      stereo.queue.crossfade = ms;
      stereo.queue.add(B);
      await stereo.play(SONG);
      await advanceClock(18_000);
      await advanceClock(2000);
      assert.deepEqual([stereo.queue.index, heardAt()], [1, [70_000 + ms]]);
    },
  );
});
