import { settled } from '@ember/test-helpers';
import { MAX_PLACES, mergePlaces } from 'ember-stereo/-private/formats/places-merge';
import { readPlaces } from 'ember-stereo/-private/formats/places-record';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { absolute, eachApi, record, setupFake, stereoService } from '../helpers';
import { openTab, setupDownloads } from '../helpers/downloads';
import { holds, same } from '../helpers/property';
import { reload } from '../helpers/reload';
import { forbidding, replacing } from '../helpers/replacing';

const [A, B] = ['a', 'b'].map((name) => absolute(`/good/60000/${name}.mp3`));
const KEY = 'ember-stereo:positions';
const CONFIG = { downloads: false, rememberPositions: true };
const DAY = 86_400_000;

const hearOfSave = () => dispatchEvent(new StorageEvent('storage', { key: KEY }));
const storedPlace = (url) => readPlaces(localStorage.getItem(KEY)).get(url);

async function pausedAt(stereo, url, position, options) {
  const { sound } = await stereo.play(url, { position, ...options });
  stereo.pause();
  await settled();
  return sound;
}

eachApi('Unit | progress from elsewhere', function (hooks) {
  setupFake(hooks);
  setupDownloads(hooks);

  test('a place is taken unless it is older, and can be read at once', function (assert) {
    const stereo = stereoService(CONFIG);
    const taken = [200, 100, 200].map((updatedAt, n) =>
      stereo.setProgress(A, { position: 1000 + n, duration: n ? null : 60_000, updatedAt }),
    );
    const progress = { position: 1002, duration: 60_000, isFinished: false, updatedAt: 200 };
    assert.deepEqual(taken, [true, false, true]);
    assert.deepEqual(stereo.progressOf(A), progress);
    assert.deepEqual(stereo.allProgress(), [{ url: A, ...progress }]);
  });

  test('a place with no time is from now', function (assert) {
    const stereo = stereoService(CONFIG);
    const before = Date.now();
    stereo.setProgress('episode:1', { isFinished: true });
    const [{ url, position, isFinished, updatedAt }] = stereo.allProgress();
    assert.deepEqual([url, position, isFinished], ['episode:1', 0, true]);
    assert.near(updatedAt, before, Date.now() - before);
  });

  test.each(
    'bad input is refused, and loses nothing',
    {
      nothing: [A, undefined, /an object/],
      'a bare number': [A, 5, /an object/],
      'no position': [A, {}, /`position`/],
      'a negative position': [A, { position: -1 }, /`position`.*got -1/],
      'an endless position': [A, { position: Infinity }, /`position`/],
      'a duration in words': [A, { position: 1, duration: 'long' }, /`duration`.*"long"/],
      'a date as text': [A, { position: 1, updatedAt: '2030-01-01' }, /`updatedAt`/],
      'a mark as text': [A, { position: 1, isFinished: 'false' }, /`isFinished`/],
      'no identifier': [undefined, { position: 1 }, /identifier/],
    },
    async function (assert, [identifier, progress, message]) {
      const stereo = stereoService(CONFIG);
      stereo.setProgress(A, { position: 9000 });
      assert.throws(() => stereo.setProgress(identifier, progress), message);
      await settled();
      assert.strictEqual(storedPlace(A).position, 9000);
    },
  );

  test('without rememberPositions there is no progress, and setting it says why', function (assert) {
    const stereo = stereoService();
    assert.deepEqual(stereo.allProgress(), []);
    assert.throws(() => stereo.setProgress(A, { position: 1 }), /rememberPositions/);
  });

  test('what cannot be saved is not taken', async function (assert) {
    const stereo = stereoService(CONFIG);
    assert.false(stereo.setProgress('blob:x', { position: 1 }));
    await forbidding(Storage.prototype, 'getItem', () =>
      assert.false(stereo.setProgress(A, { position: 1 })),
    );
  });

  test("an older place loses to another tab's, even one of the same tick", async function (assert) {
    const [first, second] = [openTab(CONFIG), openTab(CONFIG)];
    first.setProgress(A, { position: 1000, updatedAt: 200 });
    second.setProgress(A, { position: 2000, updatedAt: 100 });
    await settled();
    assert.deepEqual([storedPlace(A).position, second.progressOf(A).position], [1000, 1000]);
    first.setProgress(A, { position: 3000, updatedAt: 400 });
    await settled();
    assert.false(second.setProgress(A, { position: 4000, updatedAt: 300 }));
  });

  test('a paused sound follows in every tab, and none saves or tells of that', async function (assert) {
    const tabs = [openTab(CONFIG), openTab(CONFIG)];
    for (const tab of tabs) await pausedAt(tab, A, 10_000);
    const told = tabs.map((tab) => record(tab, 'progress-changed'));
    const updatedAt = storedPlace(A).updatedAt + 1;
    tabs[0].setProgress(A, { position: 30_000, updatedAt });
    assert.strictEqual(tabs[0].position, 30_000);
    await settled();
    hearOfSave();
    await advanceClock(1000);
    dispatchEvent(new Event('pagehide'));
    assert.deepEqual(
      [tabs[1].position, storedPlace(A).updatedAt, told.flat()],
      [30_000, updatedAt, []],
    );
    tabs[1].position = 30_400;
    assert.deepEqual([storedPlace(A).position, told[1].length], [30_400, 1], 'a seek is saved');
  });

  test("another tab's listening moves a paused sound only when that starts", async function (assert) {
    const [first, second] = [openTab(CONFIG), openTab(CONFIG)];
    await pausedAt(first, A, 10_000);
    await pausedAt(second, A, 30_000);
    hearOfSave();
    await settled();
    assert.strictEqual(first.position, 10_000);
  });

  test('a place past the end sends a paused sound to 0, and is kept', async function (assert) {
    const stereo = stereoService(CONFIG);
    await pausedAt(stereo, A, 10_000);
    stereo.setProgress(A, { position: 90_000 });
    await settled();
    assert.deepEqual([stereo.position, storedPlace(A).position], [0, 90_000]);
  });

  test.each(
    'a paused sound with an intro and an outro saves nothing when it follows',
    { 'a mark': { isFinished: true }, 'a place in the outro': { position: 58_000 } },
    async function (assert, progress) {
      const stereo = stereoService(CONFIG);
      await pausedAt(stereo, A, 20_000, { skipStart: 5000, skipEnd: 5000 });
      const told = record(stereo, 'progress-changed');
      stereo.setProgress(A, progress);
      const taken = stereo.progressOf(A);
      await settled();
      assert.deepEqual([stereo.position, stereo.progressOf(A), told], [0, taken, []]);
      await stereo.togglePause();
      assert.strictEqual(stereo.position, 5000);
    },
  );

  test('a restored sound follows', async function (assert) {
    const first = stereoService({ ...CONFIG, rememberSession: true });
    await pausedAt(first, A, 10_000);
    const stereo = await reload(first);
    stereo.setProgress(A, { position: 30_000 });
    assert.strictEqual(stereo.selection.options.position, 30_000);
    await stereo.togglePause();
    assert.strictEqual(stereo.position, 30_000);
    stereo.destroy();
  });

  test('a preloaded item starts at its new place', async function (assert) {
    const stereo = stereoService(CONFIG);
    for (const url of [A, B]) stereo.queue.add(url);
    await stereo.queue.play();
    await advanceClock(55_000);
    stereo.setProgress(B, { position: 30_000 });
    await advanceClock(6000);
    assert.deepEqual([stereo.currentSound.url, stereo.position], [B, 31_000]);
  });

  test('a playing sound stays, and its listening wins over a clock that is ahead', async function (assert) {
    const stereo = stereoService(CONFIG);
    const ahead = { position: 50_000, updatedAt: Date.now() + DAY };
    await stereo.play(A, { position: 10_000 });
    assert.true(stereo.setProgress(A, ahead));
    await advanceClock(1000);
    stereo.pause();
    await settled();
    assert.false(stereo.setProgress(A, ahead));
    assert.deepEqual([stereo.position, storedPlace(A).position], [11_000, 11_000]);
  });

  test('5,000 calls in a tick are one write, and the limit drops the oldest', async function (assert) {
    const stereo = stereoService(CONFIG);
    let writes = 0;
    await replacing(
      Storage.prototype,
      'setItem',
      (write) => (writes++, write()),
      async () => {
        for (let n = MAX_PLACES + 10; n > 0; n--)
          stereo.setProgress(`episode:${n}`, { position: 1, updatedAt: n });
        await settled();
      },
    );
    const times = stereo.allProgress().map(({ updatedAt }) => updatedAt);
    assert.deepEqual([writes, times.length, Math.min(...times)], [1, MAX_PLACES, 11]);
  });

  test.each(
    'a place is written in its tick if',
    {
      'the page is left': () => dispatchEvent(new Event('pagehide')),
      'the listener saves': (stereo) => stereo.setFinished(B),
    },
    function (assert, act) {
      const stereo = stereoService(CONFIG);
      stereo.setProgress(A, { position: 9000 });
      act(stereo);
      assert.strictEqual(storedPlace(A).position, 9000);
    },
  );

  test.each(
    'another device learns of',
    {
      'a seek': [(stereo) => (stereo.position = 5000), 5000],
      'a rewind to 0': [(stereo) => stereo.rewind(60_000), undefined],
      'a stop': [(stereo) => stereo.stop(), undefined],
      'a mark': [(stereo) => stereo.setFinished(A, true), 0],
      'a mark that is taken away': [(stereo) => stereo.setFinished(A, false), undefined],
    },
    async function (assert, [act, position]) {
      const here = openTab(CONFIG);
      const told = record(here, 'progress-changed');
      await pausedAt(here, A, 20_000);
      const earlier = here.progressOf(A);
      act(here);
      await settled();
      const expected = here.progressOf(A);
      assert.strictEqual(expected?.position, position);
      assert.false(here.setProgress(A, earlier), 'the older place stays out here');

      localStorage.removeItem(KEY);
      const there = openTab(CONFIG);
      for (const { url, progress } of JSON.parse(JSON.stringify(told)))
        there.setProgress(url, progress);
      assert.false(there.setProgress(A, earlier), 'and there');
      assert.deepEqual(there.progressOf(A), expected);
      assert.strictEqual(there.allProgress().length, expected ? 1 : 0);
    },
  );

  test('a save that moves nothing keeps its time, and tells nothing', async function (assert) {
    const stereo = stereoService(CONFIG);
    await pausedAt(stereo, A, 20_000);
    const [before, told] = [stereo.progressOf(A), record(stereo, 'progress-changed')];
    await pausedAt(stereo, A);
    await pausedAt(stereo, B);
    assert.deepEqual([stereo.progressOf(A), told], [before, []]);
  });

  test('a place goes by the name, and not by what that resolved to', async function (assert) {
    const stereo = stereoService(CONFIG);
    const told = record(stereo, 'progress-changed');
    stereo.resolveAudio = () => ({ url: A });
    await pausedAt(stereo, 'episode:1', 20_000);
    const urls = [...told, ...stereo.allProgress()].map(({ url }) => url);
    assert.deepEqual([...new Set(urls)], ['episode:1']);
  });

  test('with remember: false, nothing is saved and no place moves the sound', async function (assert) {
    const stereo = stereoService(CONFIG);
    const told = record(stereo, 'progress-changed');
    const sound = await pausedAt(stereo, A, 10_000, { remember: false });
    assert.strictEqual(stereo.progressOf(A), undefined);
    stereo.setProgress(A, { position: 30_000 });
    await settled();
    await sound.play();
    assert.strictEqual(sound.position, 10_000);
    await advanceClock(60_000);
    const { position, isFinished } = stereo.progressOf(A);
    assert.deepEqual([position, isFinished, told], [30_000, false, []]);
  });
});

module('Unit | merging places', function () {
  const changeOf = (key, updatedAt, isImported) => ({
    keys: [key],
    holders: [key],
    place: { position: updatedAt, duration: undefined, isFinished: false, updatedAt, isImported },
  });
  const changes = fc.array(
    fc.tuple(fc.constantFrom(...'abc'), fc.nat(20)).map(([key, at]) => changeOf(key, at)),
  );
  const sorted = (places) => [...places].sort(([a], [b]) => a.localeCompare(b));

  test('the order in which changes arrive makes no difference', function (assert) {
    holds(assert, changes, changes, (mine, theirs) =>
      same(
        sorted(mergePlaces(mergePlaces(new Map(), mine), theirs)),
        sorted(mergePlaces(mergePlaces(new Map(), theirs), mine.toReversed())),
      ),
    );
  });

  test('changes that are made again cause no write', function (assert) {
    holds(assert, changes, (all) => {
      const places = mergePlaces(new Map(), all);
      return mergePlaces(places, all) === places;
    });
  });

  test("a full record of later places does not push out the listener's save", function (assert) {
    const ahead = Array.from({ length: MAX_PLACES }, (_, n) => changeOf(`${n}`, 100 + n, true));
    const places = mergePlaces(mergePlaces(new Map(), ahead), [changeOf('own', 1)]);
    assert.deepEqual([places.size, places.has('own'), places.has('0')], [MAX_PLACES, true, false]);
  });
});
