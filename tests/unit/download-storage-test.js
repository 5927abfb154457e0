import { settled } from '@ember/test-helpers';
import { environment, useEnvironment } from 'ember-stereo/-private/engine/environment';
import { StationTrial } from 'ember-stereo/-private/features/downloads/content';
import { PieceWriter } from 'ember-stereo/-private/features/downloads/piece-writer';
import { onAbort } from 'ember-stereo/-private/utils/async';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { setupFake } from '../helpers';
import {
  beginsWith,
  causeOf,
  closeTab,
  equals,
  inDatabase,
  isLocal,
  openTab,
  setupDownloads,
  stored,
} from '../helpers/downloads';
import { until } from '../helpers/ears';
import { forbidding, replacing } from '../helpers/replacing';
import { randomBytes, stubHost } from '../helpers/stub-host';

const MB = 2 ** 20;
const URL = '/good/20000/show.mp3';
const OTHER = '/good/20000/other.mp3';

module('Unit | the storage of downloads', function (hooks) {
  setupFake(hooks);
  setupDownloads(hooks);

  let host, restore;
  hooks.beforeEach(() => {
    host = stubHost({ bytes: randomBytes(200_000) });
    restore = useEnvironment({ fetchDownload: (...args) => host.send(...args) });
  });
  hooks.afterEach(() => restore());

  /** Each request waits until the function that this gives is called. */
  function holdRequests() {
    const { send } = host;
    const { promise, resolve } = Promise.withResolvers();
    host.waiting = 0;
    host.send = (url, init) => {
      host.waiting++;
      return new Promise((answer, refuse) => {
        onAbort(init.signal, refuse);
        promise.then(() => init.signal.aborted || answer(send(url, init)));
      });
    };
    return resolve;
  }

  /** Leaves so many bytes stored, and no tab open. */
  async function leaveUnfinished(bytes, options) {
    const tab = openTab({ reconnect: false });
    host.cutAfter = bytes;
    await causeOf(tab.downloads.add(URL, options));
    await closeTab(tab);
    host.cutAfter = undefined;
    host.requests.length = 0;
  }

  test('through any cuts, short ranges and changes of copy, what is stored is one copy', async function (assert) {
    const copies = [1, 2].map((seed) => randomBytes(200_000, seed));
    const fault = fc.record({
      cutAfter: fc.noBias(fc.integer({ min: 1, max: 150_000 })),
      longestRange: fc.constantFrom(Infinity, 30_000),
      hasRanges: fc.boolean(),
      hidesRange: fc.boolean(),
      bytes: fc.constantFrom(copies[0], copies[0], copies[1]),
    });
    const { downloads } = openTab({ reconnect: { firstDelay: 0 } });
    for (const faults of fc.sample(fc.array(fault, { maxLength: 5 }), { seed: 20, numRuns: 25 })) {
      host = stubHost({ bytes: copies[0] });
      const { send } = host;
      host.send = (...args) => {
        Object.assign(host, faults.shift() ?? { cutAfter: Infinity });
        return send(...args);
      };
      await downloads.add(URL);
      assert.true(equals((await stored()).bytes, host.bytes));
      await downloads.remove(URL);
    }
  });

  test('half a file is not played, and after a reload it goes on from its last byte', async function (assert) {
    await leaveUnfinished(120_000);
    const release = holdRequests();
    const tab = openTab();
    assert.false(isLocal(await tab.play(URL)));
    assert.strictEqual(tab.downloads.find(URL).bytes, 120_000);
    release();
    await until(() => tab.downloads.find(URL).status === 'done');
    assert.deepEqual(
      host.requests.map(({ headers }) => headers.Range),
      ['bytes=117952-'],
    );
    assert.true(equals((await stored()).bytes, host.bytes));
  });

  test('no header is stored, so after a reload it waits to be added again', async function (assert) {
    const options = { xhr: { headers: { Authorization: 'Bearer secret' } } };
    await leaveUnfinished(120_000, options);
    assert.false(JSON.stringify((await stored()).records).includes('secret'));
    const { downloads } = openTab();
    assert.matches(await until(() => downloads.find(URL)?.error), /needs headers/);
    await downloads.add(URL, options);
    assert.deepEqual(
      host.requests.map(({ headers }) => headers),
      [{ ...options.xhr.headers, Range: 'bytes=117952-' }],
    );
  });

  test('a host that stays away is given up, and the bytes are kept for another try', async function (assert) {
    await leaveUnfinished(120_000);
    const { send } = host;
    host.send = async () => new Response(null, { status: 503 });
    const { downloads } = openTab({ reconnect: { firstDelay: 10, giveUpFileAfter: 100 } });
    assert.matches(await until(() => downloads.find(URL)?.error), /503/);
    assert.strictEqual((await stored()).bytes.length, 120_000);
    host.send = send;
    assert.strictEqual((await downloads.add(URL)).error, undefined);
  });

  test('offline it waits, and asks nothing until the network is back', async function (assert) {
    let isOnline = false;
    const undo = useEnvironment({ isOnline: () => isOnline });
    const { downloads } = openTab();
    const adding = downloads.add(URL);
    await until(async () =>
      (await navigator.locks.query()).held.some(({ name }) => /fetch/.test(name)),
    );
    assert.deepEqual([downloads.find(URL).status, host.requests], ['waiting', []]);
    isOnline = true;
    dispatchEvent(new Event('online'));
    assert.strictEqual((await adding).status, 'done');
    undo();
  });

  test.each(
    'a file is stored to its last byte, when the browser drops some and the host overstates it by',
    [1, 5000, 30_000],
    async function (assert, excess) {
      Object.assign(host, { trueSize: host.bytes.length - excess, loses: 30_000 });
      await openTab({ reconnect: { firstDelay: 0 } }).downloads.add(URL);
      assert.true(equals((await stored()).bytes, host.bytes.subarray(0, host.trueSize)));
      assert.true(host.requests.length < 45, `${host.requests.length} requests`);
    },
  );

  test('so is one of which the browser drops all of each answer that falls short', async function (assert) {
    Object.assign(host, { trueSize: host.bytes.length - 5000, loses: Infinity });
    await openTab({ reconnect: { firstDelay: 0 } }).downloads.add(URL);
    assert.true(equals((await stored()).bytes, host.bytes.subarray(0, host.trueSize)));
    assert.true(host.requests.length < 45, `${host.requests.length} requests`);
  });

  test('two tabs share one list, run two at a time, and fetch no file twice', async function (assert) {
    const release = holdRequests();
    const [a, b] = [openTab(), openTab()];
    const urls = [1, 2, 3].map((n) => `/${n}.mp3`);
    const all = urls.flatMap((url) => [a.downloads.add(url), b.downloads.add(url)]);
    const statuses = ({ downloads }) => `${downloads.items.map(({ status }) => status).sort()}`;
    await until(() => [a, b].every((tab) => statuses(tab) === 'running,running,waiting'));
    assert.strictEqual(host.waiting, 2);
    release();
    await Promise.all(all);
    assert.strictEqual(host.requests.length, 3);

    await a.downloads.remove(urls[0]);
    await until(() => b.downloads.items.length === 2);
    await until(async () => (await stored()).pieces.length === 2);
  });

  test('a tab finishes what a closed one began, and cancels what another runs', async function (assert) {
    const release = holdRequests();
    const [a, b] = [openTab(), openTab()];
    a.downloads.add(URL);
    const cancelled = causeOf(a.downloads.add(OTHER));
    await until(() => b.downloads.find(OTHER)?.status === 'running');
    await b.downloads.remove(OTHER);
    assert.matches(await cancelled, /called off/);
    await closeTab(a);
    release();
    await until(() => b.downloads.find(URL).status === 'done');
    assert.true(equals((await stored()).bytes, host.bytes));
  });

  test('pieces that one tab is playing outlast a removal, until the next start', async function (assert) {
    const [a, b] = [openTab(), openTab()];
    await a.downloads.add(URL);
    await until(() => b.downloads.find(URL)?.status === 'done');
    await b.play(URL);
    await a.downloads.remove(URL);
    await until(() => !b.downloads.items.length);
    await settled();
    assert.deepEqual([b.isPlaying, (await stored()).pieces.length], [true, 1]);
    await closeTab(b);
    await until(async () => !(await navigator.locks.query()).held.length);
    openTab();
    await settled();
    assert.deepEqual((await stored()).pieces, []);
  });

  test('a full disk fails by name, and costs nothing else', async function (assert) {
    const { downloads } = openTab();
    await downloads.add(OTHER);
    const before = await stored();
    host.bytes = randomBytes(5 * MB);
    const refuseSecondPiece = (put, store, value, key) => {
      if (store.name === 'pieces' && key[1] > 0) throw new DOMException('', 'QuotaExceededError');
      return put();
    };
    const cause = await replacing(IDBObjectStore.prototype, 'put', refuseSecondPiece, () =>
      causeOf(downloads.add(URL)),
    );
    const after = await stored();
    assert.matches(cause, /storage is full/);
    assert.deepEqual(downloads.find(URL).failure, { code: 'storage' });
    assert.deepEqual([after.records, equals(after.bytes, before.bytes)], [before.records, true]);
    assert.deepEqual([downloads.find(URL).status, downloads.find(URL).bytes], ['failed', 0]);
  });

  test('forbidden storage fails by name, and audio plays as ever', async function (assert) {
    await forbidding(IDBFactory.prototype, 'open', async () => {
      const tab = openTab();
      assert.true((await tab.play(URL)).sound.isPlaying);
      assert.matches(await causeOf(tab.downloads.add(URL)), /does not allow this page any storage/);
      assert.deepEqual(host.requests, []);
    });
  });

  test.each(
    'an evicted copy plays from the network and leaves the list, when it has lost',
    {
      'its pieces': () => inDatabase((database) => database.clear('pieces')),
      'its database': () =>
        new Promise(
          (resolve) => (indexedDB.deleteDatabase(environment.downloadsName).onsuccess = resolve),
        ),
    },
    async function (assert, evict) {
      const first = openTab();
      await first.downloads.add(URL);
      await closeTab(first);
      const tab = openTab();
      await settled();
      await evict();
      assert.false(isLocal(await tab.play(URL)));
      await settled();
      assert.deepEqual([tab.downloads.items, (await stored()).records], [[], []]);
      assert.strictEqual((await tab.downloads.add(URL)).status, 'done');
    },
  );

  test('the format of a newer release is left alone', async function (assert) {
    const older = openTab();
    await older.downloads.add(URL);
    const before = await stored();
    await inDatabase(() => {}, 4);
    await until(() => !older.downloads.items.length);
    const tab = openTab();
    assert.false(isLocal(await tab.play(URL)));
    assert.matches(await causeOf(tab.downloads.add(OTHER)), /newer release/);
    await settled();
    const after = await stored();
    assert.deepEqual([after.records, equals(after.bytes, host.bytes)], [before.records, true]);
  });

  test('version 1 of the format opens', async function (assert) {
    const url = `${location.origin}${URL}`;
    const upgrade = (database) => {
      database.createObjectStore('downloads', { keyPath: 'key' }).put({
        ...{ key: url, id: 'a', url, addresses: [{ url }], addedAt: 1, orderedAt: 1 },
        ...{ stage: 'done', bytes: 3, size: 3, mimeType: 'audio/mpeg' },
        ...{ withCredentials: false, needsHeaders: false },
        options: { metadata: { title: 'Old' }, chapters: `${url}.json` },
      });
      database.createObjectStore('pieces').put(new ArrayBuffer(3), ['a', 0]);
      database
        .createObjectStore('attachments')
        .put([{ url: `${url}.json`, chapters: [{ start: 0, title: 'A' }] }], 'a');
    };
    await inDatabase(() => {}, 1, { upgrade });
    const result = await openTab().play(URL);
    await settled();
    assert.deepEqual(
      [isLocal(result), result.sound.metadata.title, result.sound.chapter.title],
      [true, 'Old', 'A'],
    );
  });

  test('only the first download asks for persistent storage', async function (assert) {
    const undo = useEnvironment({ persistStorage: () => assert.step('asked') });
    const { downloads } = openTab();
    await downloads.ready;
    assert.verifySteps([]);
    await Promise.all([downloads.add(URL), downloads.add(OTHER)]);
    assert.verifySteps(['asked']);
    undo();
  });
});

module('Unit | the pace of downloads', function (hooks) {
  let now, restore;
  hooks.beforeEach(() => {
    now = 0;
    restore = useEnvironment({ now: () => now });
  });
  hooks.afterEach(() => restore());

  test('at any pace, the pieces are always a start of the file, and end up few', async function (assert) {
    const file = randomBytes(9 * MB);
    const step = fc.tuple(fc.noBias(fc.integer({ min: 20_000, max: MB })), fc.nat(700));
    for (const steps of fc.sample(fc.array(step, { minLength: 1 }), { seed: 20, numRuns: 6 })) {
      let pieces = [];
      const writer = new PieceWriter(0, async (offset, piece) => {
        pieces = pieces.filter(([at]) => at < offset);
        const [at = 0, last = { size: 0 }] = pieces.at(-1) ?? [];
        const bytes = new Uint8Array(await piece.arrayBuffer());
        if (at + last.size !== offset || !beginsWith(file.subarray(offset), bytes))
          throw new Error(`The piece at ${offset} is wrong`);
        pieces.push([offset, piece]);
      });
      for (let at = 0, n = 0; at < file.length; n++) {
        const [size, ms] = steps[n % steps.length];
        now += ms;
        await writer.write(file.subarray(at, (at += size)));
      }
      await writer.close();
      assert.deepEqual(
        [new Blob(pieces.map(([, piece]) => piece)).size, pieces.length <= 3],
        [file.length, true],
      );
    }
  });

  test.each(
    'a source with no length is a station only at the pace of one',
    {
      'an MP3 at 320 kbit/s': ['audio/mpeg', 40, true],
      'FLAC in Ogg': ['audio/ogg', 150, true],
      'a file on a slow link': ['audio/mpeg', 100, false],
    },
    function (assert, [type, bytesPerMs, isStation]) {
      const trial = new StationTrial(type);
      let cause = '';
      try {
        trial.arrived(500_000);
        for (; now < 20_000; trial.arrived(100 * bytesPerMs)) now += 100;
      } catch (error) {
        cause = error.message;
      }
      assert.strictEqual(/live station/.test(cause), isStation);
    },
  );
});
