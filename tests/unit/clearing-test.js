import { settled } from '@ember/test-helpers';
import { environment, useEnvironment } from 'ember-stereo/-private/engine/environment';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { absolute, eachApi, record, setupFake } from '../helpers';
import { causeOf, closeTab, openTab, setupDownloads, stored } from '../helpers/downloads';
import { until } from '../helpers/ears';
import { setupLockScreen } from '../helpers/page';
import { forbidding, replacing } from '../helpers/replacing';
import { randomBytes, stubHost } from '../helpers/stub-host';

const [A, B, C] = ['a', 'b', 'c'].map((name) => absolute(`/good/60000/private-${name}.mp3`));
const ALL = { rememberPositions: true, rememberSession: true };
const KEYS = ['ember-stereo:positions', 'ember-stereo:session'];
const PRIVATE = { metadata: { title: 'Private' } };
const NOTHING = { isPlaying: false, selected: undefined, counts: [0, 0, 0, 0], metadata: false };

const records = () => KEYS.map((key) => localStorage.getItem(key));

/** A page gets no `storage` event of its own, and these tabs share one page. */
function hearOf(key) {
  dispatchEvent(new StorageEvent('storage', { key, newValue: localStorage.getItem(key) }));
}

function heldBy(tab) {
  const lists = [tab.sounds, tab.queue.items, tab.downloads.items, tab.allProgress()];
  return {
    isPlaying: tab.isPlaying,
    selected: tab.selection?.identifier,
    counts: lists.map(({ length }) => length),
    metadata: [A, B, C].some((url) => tab.metadataCache.has(url)),
  };
}

async function leftInStorage() {
  const { records: downloads, pieces, attachments } = await stored();
  const named = Object.values(localStorage).filter((text) => /private/i.test(text));
  return [...named, ...downloads, ...pieces, ...attachments];
}

/** A tab that plays a download from its queue, with another item preloaded. */
async function listening() {
  const tab = openTab(ALL);
  await tab.downloads.add(A, PRIVATE);
  for (const url of [A, B]) tab.queue.add(url, PRIVATE);
  tab.metadataCache.store(C, PRIVATE.metadata);
  await tab.queue.play();
  await advanceClock(20_000);
  return tab;
}

eachApi("Unit | clearing the listener's data", function (hooks) {
  setupFake(hooks);
  setupDownloads(hooks);
  const screen = setupLockScreen(hooks);

  test('nothing is left, told or written back', async function (assert) {
    const tab = await listening();
    const told = record(tab, 'progress-changed');
    tab.volume = 30;
    tab.setProgress(C, { position: 1000 });
    await tab.clearListenerData();
    const cleared = records();
    assert.deepEqual([heldBy(tab), await leftInStorage()], [NOTHING, []]);
    assert.deepEqual([navigator.mediaSession.metadata, screen.actions.play], [null, null]);
    await advanceClock(60_000);
    dispatchEvent(new Event('pagehide'));
    KEYS.forEach(hearOf);
    await closeTab(tab);
    assert.deepEqual([records(), await leftInStorage(), told], [cleared, [], []]);
    assert.deepEqual(
      cleared.map((text) => JSON.parse(text).version),
      [3, 2],
      'the last release leaves these versions alone',
    );
  });

  test('the next listener starts afresh, and is remembered', async function (assert) {
    const tab = await listening();
    const clearing = tab.clearListenerData();
    const adding = tab.downloads.add(B);
    await Promise.all([clearing, adding]);
    tab.queue.add(A);
    await tab.queue.play();
    assert.deepEqual([tab.position, tab.currentMetadata], [0, {}]);
    await advanceClock(3000);
    await closeTab(tab);
    const again = openTab(ALL);
    await again.downloads.ready;
    assert.deepEqual(
      [again.selection.identifier, again.progressOf(A).position, heldBy(again).counts.slice(1)],
      [A, 3000, [1, 1, 1]],
    );
  });

  test('a preview, a pending play and a pending download are cancelled', async function (assert) {
    const tab = openTab(ALL);
    await tab.play(A, { position: 20_000 });
    const { sound } = await tab.play(A, { preview: true });
    const url = Promise.withResolvers();
    const calls = [tab.load(url.promise), tab.play(url.promise)];
    const adding = causeOf(tab.downloads.add(url.promise));
    await tab.clearListenerData();
    url.resolve(B);
    const results = await Promise.all(calls);
    assert.matches(await adding, /called off/);
    assert.deepEqual(
      [sound.isPlaying, results.map(({ cancelled }) => cancelled), heldBy(tab)],
      [false, [true, true], NOTHING],
    );
    assert.strictEqual((await tab.play(A)).sound.position, 0);
  });

  test('Up Next starts empty, and its next item is selected', async function (assert) {
    const tab = openTab({ ...ALL, upNext: true });
    await tab.play(A, PRIVATE);
    tab.queue.add(B, PRIVATE);
    await tab.clearListenerData();
    await settled();
    assert.deepEqual([heldBy(tab), await leftInStorage()], [NOTHING, []]);
    tab.queue.add(C);
    await settled();
    assert.strictEqual(tab.selection.identifier, C);
  });

  test('a restored session and its place are forgotten', async function (assert) {
    const first = openTab({ rememberSession: true });
    await first.play(A, { position: 20_000, ...PRIVATE });
    await closeTab(first);
    const tab = openTab({ rememberSession: true });
    await tab.clearListenerData();
    assert.deepEqual(heldBy(tab), NOTHING);
    assert.strictEqual((await tab.play(A)).sound.position, 0);
  });

  test.each(
    'another tab forgets too, when it',
    {
      'is told': () => hearOf(environment.lastClearKey),
      'comes back from the back/forward cache': () => dispatchEvent(new Event('pageshow')),
      'is thawed': () => document.dispatchEvent(new Event('resume')),
      'plays on, and is told nothing': () => advanceClock(6000),
      'is left, and is told nothing': () => dispatchEvent(new Event('pagehide')),
    },
    async function (assert, wake) {
      const other = await listening();
      const told = record(other, 'progress-changed');
      await openTab({ downloads: false }).clearListenerData();
      assert.deepEqual(await leftInStorage(), [], 'even by a page that has the features off');
      await wake();
      await settled();
      assert.deepEqual([heldBy(other), await leftInStorage(), told], [NOTHING, [], []]);
    },
  );

  test("a tab that wakes late leaves the next listener's data", async function (assert) {
    const late = await listening();
    const tab = openTab(ALL);
    await tab.clearListenerData();
    tab.setProgress(B, { position: 7000 });
    await tab.downloads.add(B);
    hearOf(environment.lastClearKey);
    await settled();
    assert.deepEqual([heldBy(late).counts, heldBy(tab).counts], Array(2).fill([0, 0, 1, 1]));
  });

  test('a save that crossed the clear is erased', async function (assert) {
    const tab = await listening();
    const crossing = records();
    await tab.clearListenerData();
    for (const [n, key] of KEYS.entries()) localStorage.setItem(key, crossing[n]);
    assert.deepEqual(heldBy(openTab(ALL)), NOTHING);
    // The clear must count as recent, however slow this machine is.
    const clearedAt = Number(localStorage.getItem(environment.lastClearKey));
    await replacing(
      Date,
      'now',
      () => clearedAt,
      () => KEYS.forEach(hearOf),
    );
    assert.deepEqual(await leftInStorage(), []);
  });

  test('a download that runs in another tab stores no more', async function (assert) {
    const host = stubHost({ bytes: randomBytes(200_000), cutAfter: 100_000, hasRanges: true });
    const held = Promise.withResolvers();
    const restore = useEnvironment({
      fetchDownload: async (...args) => {
        if (host.requests.length) await held.promise;
        return host.send(...args);
      },
    });
    const other = openTab();
    const adding = causeOf(other.downloads.add(A));
    await until(() => other.downloads.find(A)?.bytes);
    await openTab().clearListenerData();
    held.resolve();
    assert.matches(await adding, /called off/);
    await settled();
    restore();
    assert.deepEqual([other.downloads.items, await leftInStorage()], [[], []]);
  });

  test('downloads that could not be erased reject it, and go at the next visit', async function (assert) {
    const tab = await listening();
    await forbidding(IDBDatabase.prototype, 'transaction', async () => {
      await assert.rejects(tab.clearListenerData(), /could not all be cleared.*storage/);
      assert.deepEqual(heldBy(tab), NOTHING);
      await closeTab(tab);
      await settled();
    });
    assert.strictEqual((await stored()).records.length, 1);
    const again = openTab(ALL);
    await settled();
    assert.deepEqual([heldBy(again), await leftInStorage()], [NOTHING, []]);
  });

  test('it rejects if localStorage refuses, and clears what it can', async function (assert) {
    const tab = await listening();
    await forbidding(Storage.prototype, 'setItem', () =>
      assert.rejects(tab.clearListenerData(), /could not all be cleared/),
    );
    assert.deepEqual([heldBy(tab), await leftInStorage()], [NOTHING, []]);
  });

  test('it rejects if the database never answers', async function (assert) {
    const tab = openTab({ downloads: false });
    await replacing(
      IDBFactory.prototype,
      'open',
      () => ({}),
      async () => {
        const { setTimeout } = window;
        let clearing;
        const atOnce = (_real, _window, callback) => setTimeout(callback);
        await replacing(window, 'setTimeout', atOnce, () => {
          clearing = assert.rejects(tab.clearListenerData(), /did not answer/);
        });
        await clearing;
      },
    );
  });

  test("it rejects for a newer release's record, and leaves that alone", async function (assert) {
    localStorage.setItem(KEYS[0], '{"version":4}');
    await assert.rejects(openTab(ALL).clearListenerData(), /newer release/);
    assert.strictEqual(records()[0], '{"version":4}');
  });

  test('under test, real tabs are not told', async function (assert) {
    await openTab(ALL).clearListenerData();
    assert.strictEqual(localStorage.getItem('ember-stereo:cleared'), null);
  });

  test('on a server it does nothing', async function (assert) {
    const restore = useEnvironment({ isBrowser: false });
    const tab = openTab(ALL);
    await tab.clearListenerData();
    const results = [tab.setProgress(A, { position: 1 }), tab.allProgress(), records()];
    restore();
    assert.deepEqual(results, [false, [], [null, null]]);
  });
});
