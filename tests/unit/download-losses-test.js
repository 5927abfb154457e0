import { settled } from '@ember/test-helpers';
import { environment, useEnvironment } from 'ember-stereo/-private/engine/environment';
import { onAbort } from 'ember-stereo/-private/utils/async';
import { advanceClock, dropStream } from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';
import { absolute, eachApi, record, setupFake } from '../helpers';
import {
  causeOf,
  closeTab,
  equals,
  isLocal,
  openTab,
  setupDownloads,
  setupLosableDatabase,
  stored,
} from '../helpers/downloads';
import { until } from '../helpers/ears';
import { setOnline, setupPage } from '../helpers/page';
import { replacing } from '../helpers/replacing';
import { isWebKit } from '../helpers/runner';
import { randomBytes, stubHost } from '../helpers/stub-host';
import { idle, withFakeTimers } from '../helpers/timers';

const [A, B, C] = ['a', 'b', 'c'].map((name) => absolute(`/good/60000/${name}.mp3`));
const COVER = absolute('/cover.jpg');

const deadLink = () => Promise.reject(new TypeError('Load failed'));
const unavailable = async () => new Response(null, { status: 503 });
const silence = (_, { signal }) => new Promise((_, reject) => onAbort(signal, reject));
const picture = async () =>
  new Response('a picture', { headers: { 'Content-Type': 'image/jpeg' } });
const isDone = ({ downloads }, url) => downloads.find(url)?.status === 'done';

/** `audio` and `text` answer the requests of downloads. `audio` is at first the `host`. */
function setupNetwork(hooks) {
  const network = {};
  let restore;
  hooks.beforeEach(() => {
    network.host = stubHost({ bytes: randomBytes(200_000) });
    Object.assign(network, { audio: network.host.send, text: picture });
    restore = useEnvironment({
      fetchDownload: (...args) => network.audio(...args),
      fetchText: (...args) => network.text(...args),
    });
  });
  hooks.afterEach(() => restore());
  return network;
}

module('Unit | downloads are not lost', function (hooks) {
  setupFake(hooks);
  setupDownloads(hooks);
  setupPage(hooks);
  const database = setupLosableDatabase(hooks);
  const network = setupNetwork(hooks);

  /** Answers once with the start of the file, and from then on as `later` does. */
  function cutThen(later) {
    network.audio = (...args) => {
      network.audio = later;
      return stubHost({ bytes: network.host.bytes, cutAfter: 120_000 }).send(...args);
    };
  }

  module('to storage that fails', function () {
    test('a list that cannot be read erases nothing, and the copy then has a new URL', async function (assert) {
      const tab = openTab();
      await tab.downloads.add(A);
      const { src } = (await tab.play(A)).sound.audioElement;
      await advanceClock(5000);
      tab.pause();
      database.isDown = true;
      database.lose();
      await idle();
      await settled();
      assert.true(isDone(tab, A));
      database.isDown = false;
      const result = await tab.play(A);
      assert.deepEqual(
        [isLocal(result), result.sound.audioElement.src === src, tab.position],
        [true, false, 5000],
      );
      assert.true(equals((await stored()).bytes, network.host.bytes));
    });

    test('a list that cannot be read at the start is read again', async function (assert) {
      const first = openTab();
      await first.downloads.add(A);
      await closeTab(first);
      database.isDown = true;
      const tab = openTab();
      await tab.downloads.ready;
      assert.matches(await causeOf(tab.downloads.remove(A)), /storage failed/);
      database.isDown = false;
      assert.true(await until(() => isDone(tab, A)));
    });

    test.each(
      'a copy stays whose bytes fail to read',
      { once: ['NotFoundError', 1, true], 'for now': ['NotReadableError', Infinity, false] },
      async function (assert, [name, failures, isPlayed]) {
        const tab = openTab();
        await tab.downloads.add(A);
        const fail = (read) =>
          failures-- > 0 ? Promise.reject(new DOMException('', name)) : read();
        const result = await replacing(Blob.prototype, 'arrayBuffer', fail, () => tab.play(A));
        await settled();
        assert.deepEqual([isLocal(result), isDone(tab, A)], [isPlayed, true]);
        assert.true(equals((await stored()).bytes, network.host.bytes));
      },
    );

    test('after a Blob has failed to be written, the next file is a Blob again', async function (assert) {
      const { downloads } = openTab();
      const refuseBlobs = (put, store, value) => {
        if (value instanceof Blob) throw new DOMException('', 'UnknownError');
        return put();
      };
      await replacing(IDBObjectStore.prototype, 'put', refuseBlobs, () => downloads.add(A));
      const [first] = (await stored()).pieces;
      assert.true(first instanceof ArrayBuffer);

      // WebKit's tests run in a private window, which keeps no Blob. So this sees each write too.
      const written = [];
      const notePieces = (put, store, value) => {
        if (store.name === 'pieces') written.push(value);
        return put();
      };
      await replacing(IDBObjectStore.prototype, 'put', notePieces, () => downloads.add(B));
      assert.true(written[0] instanceof Blob);
      assert.strictEqual(downloads.find(B).status, 'done');
      const blobs = (await stored()).pieces.filter((piece) => piece instanceof Blob);
      assert.strictEqual(blobs.length, isWebKit ? 0 : 1);
    });

    test.each(
      "the app is told the browser's answer on persistence:",
      [true, false],
      async function (assert, answer) {
        const undo = useEnvironment({ persistStorage: async () => answer });
        const { downloads } = openTab();
        await downloads.add(A);
        undo();
        assert.strictEqual(downloads.isPersistent, answer);
      },
    );
  });

  module('to the network', function () {
    test.each(
      'an order is kept for the next start, through',
      { 'a dead link': deadLink, 'a host that is down': unavailable },
      async function (assert, fault) {
        network.audio = fault;
        const first = openTab();
        await Promise.all([A, B, C].map((url) => causeOf(first.downloads.add(url))));
        assert.deepEqual(
          first.downloads.items.map(({ status }) => status),
          ['failed', 'failed', 'failed'],
        );
        await closeTab(first);
        network.audio = network.host.send;
        const tab = openTab();
        assert.true(await until(() => [A, B, C].every((url) => isDone(tab, url))));
      },
    );

    test('one that failed on a dead link goes on when the network is back', async function (assert) {
      network.audio = deadLink;
      const tab = openTab();
      assert.matches(await causeOf(tab.downloads.add(A)), /could not be reached/);
      await settled();
      network.audio = network.host.send;
      setOnline(true);
      assert.true(await until(() => isDone(tab, A)));
    });

    test('half a file is not called done when a host with no length comes back with a shorter one', async function (assert) {
      const shorter = randomBytes(50_000, 2);
      const bare = { hasRanges: false, hidesLength: true };
      network.audio = (...args) => {
        network.audio = stubHost({ ...bare, bytes: shorter }).send;
        return stubHost({ ...bare, bytes: network.host.bytes, cutAfter: 120_000 }).send(...args);
      };
      await openTab().downloads.add(A);
      assert.true(equals((await stored()).bytes, shorter));
    });

    test('it goes on from its last byte at a mirror while its own host stays down', async function (assert) {
      cutThen((url, init) => (url === A ? unavailable() : network.host.send(url, init)));
      const item = await openTab({ reconnect: { firstDelay: 10, mirrorAfter: 20 } }).downloads.add([
        A,
        B,
      ]);
      assert.deepEqual(
        [item.url, network.host.requests],
        [B, [{ url: B, headers: { Range: 'bytes=117952-' } }]],
      );
      assert.true(equals((await stored()).bytes, network.host.bytes));
    });

    test('a function is called again when its URL has expired', async function (assert) {
      const urls = [`${A}?token=1`, `${A}?token=2`];
      network.host.refuses = (url) => url.endsWith('=1');
      cutThen(network.host.send);
      const tab = openTab();
      const identifier = () => urls.shift();
      const item = await tab.downloads.add(identifier);
      assert.deepEqual(
        [item.url, tab.downloads.find(identifier), tab.downloads.find(item.url)],
        [`${A}?token=2`, item, item],
      );
      assert.true(equals((await stored()).bytes, network.host.bytes));
    });

    test('two that wait for a dead host do not hold up a third', async function (assert) {
      const begun = new Set();
      network.audio = (url, init) => {
        if (url === C) return network.host.send(url, init);
        if (begun.has(url)) return unavailable();
        begun.add(url);
        return stubHost({ bytes: network.host.bytes, cutAfter: 120_000 }).send(url, init);
      };
      const { downloads } = openTab();
      for (const url of [A, B]) downloads.add(url);
      assert.strictEqual((await downloads.add(C)).status, 'done');
    });

    test('whole audio plays while its cover is still to come', async function (assert) {
      network.text = silence;
      const tab = openTab({ reconnect: { tryTimeout: 60_000 } });
      tab.downloads.add(A, { metadata: { artwork: COVER } });
      await until(() => tab.downloads.find(A)?.bytes === 200_000);
      assert.true(isLocal(await tab.play(A)));
    });

    test.each(
      'a cover is fetched at the next start after',
      {
        'a dead link': [deadLink, 1],
        'a 404': [async () => new Response(null, { status: 404 }), 0],
      },
      async function (assert, [fault, count]) {
        network.text = fault;
        const first = openTab();
        await first.downloads.add(A, { metadata: { artwork: COVER } });
        await closeTab(first);
        network.text = picture;
        openTab();
        await settled();
        assert.strictEqual((await stored()).attachments.flat().length, count);
      },
    );
  });

  module('to a tab that is asleep', function () {
    test('its locks are stolen once it has gone quiet, and its late write is refused', async function (assert) {
      const { promise: woken, resolve: wake } = Promise.withResolvers();
      const stale = stubHost({ bytes: randomBytes(100_000, 2) });
      network.audio = (url) =>
        woken.then(() => stale.send(url, { signal: new AbortController().signal }));
      // Its timers never fire.
      const undo = useEnvironment({ setTimer() {} });
      const asleep = openTab();
      for (const url of [A, B]) asleep.downloads.add(url);
      await until(
        () => asleep.downloads.items.filter(({ status }) => status === 'running').length === 2,
      );
      undo();

      network.audio = network.host.send;
      await withFakeTimers(async (pass) => {
        const tab = openTab({ reconnect: { tryTimeout: 1e9 } });
        tab.downloads.add(C);
        await until(async () => (await pass(1000), [A, B, C].every((url) => isDone(tab, url))));
      }, idle);
      wake();
      await settled();
      assert.deepEqual(
        (await stored()).pieces.map((piece) => new Blob([piece]).size),
        [200_000, 200_000, 200_000],
      );
    });

    test('a tab that is alive keeps a download, however long its host takes', async function (assert) {
      let requests = 0;
      network.audio = (...args) => (requests++, silence(...args));
      await withFakeTimers(async (pass) => {
        const config = { reconnect: { tryTimeout: 1e9 } };
        const [first, second] = [openTab(config), openTab(config)];
        first.downloads.add(A);
        await until(() => second.downloads.find(A)?.status === 'running');
        const heartbeats = new BroadcastChannel(`${environment.downloadsName} leases`);
        for (let n = 0; n < 15; n++) {
          await Promise.all([
            new Promise((resolve) => (heartbeats.onmessage = resolve)),
            pass(2000),
          ]);
        }
        heartbeats.close();
      }, idle);
      assert.strictEqual(requests, 1);
    });

    test('a page lets go in the back/forward cache, and goes on when it is shown', async function (assert) {
      network.audio = silence;
      const tab = openTab();
      const adding = tab.downloads.add(A);
      await until(() => tab.downloads.find(A)?.status === 'running');
      dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true }));
      const isOurs = ({ name }) => name.startsWith(environment.downloadsName);
      await until(async () => !(await navigator.locks.query()).held.some(isOurs));
      network.audio = network.host.send;
      dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
      assert.strictEqual((await adding).status, 'done');
    });
  });
});

eachApi("Unit | a stored copy and its URL are each other's mirror", function (hooks) {
  setupFake(hooks);
  setupDownloads(hooks);
  setupPage(hooks);

  test('a sound that was downloaded while it played goes on from the copy offline', async function (assert) {
    const tab = openTab();
    await tab.play(A);
    await tab.downloads.add(A);
    await advanceClock(5000);
    setOnline(false);
    await dropStream(A);
    await until(
      () => tab.currentSound.audioElement?.src.startsWith('blob:') && !tab.isReconnecting,
    );
    assert.deepEqual([tab.isPlaying, tab.position], [true, 5000]);
  });

  test.each(
    'a preloaded item follows its download, which',
    { comes: ['add', true], goes: ['remove', false] },
    async function (assert, [change, isStored]) {
      const tab = openTab();
      if (!isStored) await tab.downloads.add(B);
      for (const url of [A, B]) tab.queue.add(url);
      await tab.queue.play();
      await settled();
      await tab.downloads[change](B);
      await advanceClock(61_000);
      assert.deepEqual(
        [tab.queue.index, tab.position, isLocal({ sound: tab.currentSound })],
        [1, 1000, isStored],
      );
    },
  );

  test('Play says why not, when a paused download has been removed and its host is gone', async function (assert) {
    const tab = openTab();
    await tab.downloads.add(A);
    await tab.play(A);
    await advanceClock(5000);
    tab.pause();
    setOnline(false);
    await dropStream(A);
    await tab.downloads.remove(A);
    const errors = record(tab, 'audio-load-error');
    await tab.togglePause();
    await settled();
    assert.deepEqual([tab.isPlaying, errors.length, !!tab.currentSound.error], [false, 1, true]);
  });
});
