import { settled } from '@ember/test-helpers';
import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { BookProgress } from 'ember-stereo/-private/features/downloads/book';
import { onAbort } from 'ember-stereo/-private/utils/async';
import fc from 'fast-check';
import { module, test } from 'qunit';
import example from '../examples/download-book';
import { absolute, eachApi, failureOf, setupFake } from '../helpers';
import {
  causeOf,
  closeTab,
  equals,
  inDatabase,
  isLocal,
  openTab,
  setupDownloads,
} from '../helpers/downloads';
import { until } from '../helpers/ears';
import { holds } from '../helpers/property';
import { replacing } from '../helpers/replacing';
import { randomBytes, stubHost } from '../helpers/stub-host';

const BOOK = 'book:1';
const SIZE = 20_000;
const EMPTY = { attachments: 0, books: 0, downloads: 0, parts: 0, pieces: 0 };

const urlOf = (n) => absolute(`/good/20000/${n}.mp3`);
const numberIn = (url) => Number(/(\d+)(\.mp3)?$/.exec(url)[1]);
const partsOf = (...numbers) => numbers.map((n) => ({ url: urlOf(n), duration: 20_000 }));
const bytesOf = (n) => randomBytes(SIZE, n);
const silence = (_, { signal }) => new Promise((_, reject) => onAbort(signal, reject));
const answer = (status) => async () => new Response(null, { status });

const counts = () =>
  inDatabase(async (database) => {
    const count = async (name) => [name, await database.count(name)];
    return Object.fromEntries(await Promise.all([...database.objectStoreNames].map(count)));
  });

async function copyOf(tab, url) {
  const { copies } = tab._core.extensions;
  await copies.open([url]);
  return copies.find(url);
}

/** Whether the tab has a copy at this URL, with the bytes of that part. */
async function hasPart(tab, n, url = urlOf(n)) {
  const copy = await copyOf(tab, url);
  return !!copy && equals(new Uint8Array(await (await fetch(copy.url)).arrayBuffer()), bytesOf(n));
}

const haveParts = (tab, ...numbers) => Promise.all(numbers.map((n) => hasPart(tab, n)));

eachApi('Unit | a book as one download', function (hooks) {
  setupFake(hooks);
  setupDownloads(hooks);

  /** `faults` answers in place of the host, by the part's number. */
  let requests, faults, restore;
  hooks.beforeEach(() => {
    [requests, faults] = [[], {}];
    restore = useEnvironment({
      fetchDownload(url, init) {
        const n = numberIn(url);
        requests.push(init.headers?.Range ? `${n} ${init.headers.Range}` : n);
        return (faults[n] ?? stubHost({ bytes: bytesOf(n) }).send)(url, init);
      },
    });
  });
  hooks.afterEach(() => restore());

  /** Answers once with half of the part, and from then on as `later` does. */
  function cutThen(n, later) {
    faults[n] = (...args) => {
      faults[n] = later;
      return stubHost({ bytes: bytesOf(n), cutAfter: SIZE / 2 }).send(...args);
    };
  }

  test('the example in the docs runs', async function (assert) {
    const stereo = openTab();
    await example({ stereo, urls: [1, 2].map(urlOf) });
    const sound = stereo.currentSound;
    assert.deepEqual([isLocal({ sound }), sound.metadata.title], [true, 'A book']);
  });

  test('its parts are resolved and fetched in turn, as one item', async function (assert) {
    const tab = openTab();
    tab.resolveAudio = (name, { reason }) => {
      assert.step(`${name} ${reason}`);
      return { url: urlOf(numberIn(name)) };
    };
    const parts = [1, 2, 3].map((n) => ({ url: `part:${n}`, duration: 1000 }));
    const { url, status, bytes, size } = await tab.downloads.add(BOOK, { parts });
    assert.verifySteps(['part:1 download', 'part:2 download', 'part:3 download']);
    assert.deepEqual([url, status, bytes, size], [BOOK, 'done', 3 * SIZE, 3 * SIZE]);
    assert.deepEqual([tab.downloads.items.length, requests], [1, [1, 2, 3]]);
    assert.true(await hasPart(tab, 2, 'part:2'));
    const rows = await inDatabase((database) => database.getAll('parts'));
    assert.false(JSON.stringify(rows).includes('/good/'), 'no address is stored');
  });

  test('after a reload its name gives its parts, and only the one that is needed is opened', async function (assert) {
    const first = openTab();
    const parts = [{ url: '/good/20000/1.mp3', duration: '5', title: 'One' }, ...partsOf(2, 3)];
    await first.downloads.add(BOOK, { parts, metadata: { title: 'Book' } });
    await closeTab(first);
    const tab = openTab();
    const options = (await copyOf(tab, BOOK)).optionsFor({});
    assert.deepEqual(options.parts[0], { url: [{ url: urlOf(1) }], duration: 5, title: 'One' });
    assert.deepEqual([options.parts.length, options.metadata.title], [3, 'Book']);
    assert.true(await hasPart(tab, 2));
    const isOpen = (n) => !!tab._core.extensions.copies.find(urlOf(n));
    assert.deepEqual([1, 2, 3].map(isOpen), [false, true, false]);
  });

  test.each(
    'it goes on from its last byte',
    {
      async 'after a reload'(tab) {
        await closeTab(tab);
        return openTab();
      },
      async 'in a second tab'(tab) {
        const other = openTab();
        await other.downloads.ready;
        await closeTab(tab);
        return other;
      },
    },
    async function (assert, handOver) {
      const first = openTab();
      cutThen(2, silence);
      first.downloads.add(BOOK, { parts: partsOf(1, 2, 3, 4) });
      await until(() => requests.length === 3);
      const { bytes, size } = first.downloads.find(BOOK);
      assert.deepEqual([bytes, size], [1.5 * SIZE, 4 * SIZE]);
      assert.false(first._core.extensions.copies.has(BOOK));
      assert.deepEqual(await haveParts(first, 1, 2), [true, false]);
      [requests, faults] = [[], {}];
      const tab = await handOver(first);
      await until(() => tab.downloads.find(BOOK)?.status === 'done');
      assert.deepEqual(requests, ['2 bytes=7952-', 3, 4]);
      assert.deepEqual(await haveParts(tab, 1, 2, 3, 4), [true, true, true, true]);
      assert.true(tab._core.extensions.copies.has(BOOK));
    },
  );

  test('an outage between two parts is waited out', async function (assert) {
    const { downloads } = openTab();
    faults[2] = () => Promise.reject(new TypeError('Failed to fetch'));
    const adding = downloads.add(BOOK, { parts: partsOf(1, 2) });
    await until(() => downloads.find(BOOK)?.isStalled);
    faults = {};
    assert.strictEqual((await adding).status, 'done');
    assert.strictEqual(requests.lastIndexOf(1), 0);
  });

  test('a dead part is named, and costs none that is stored', async function (assert) {
    const tab = openTab();
    faults[2] = answer(404);
    const error = await failureOf(tab.downloads.add(BOOK, { parts: partsOf(1, 2, 3) }));
    assert.matches(error.message, /^Part 2 of the book \(.*2\.mp3\).*404/);
    const { status, failure, bytes } = tab.downloads.find(BOOK);
    assert.deepEqual([status, failure, bytes], ['failed', { code: 'http', status: 404 }, SIZE]);
    [requests, faults] = [[], {}];
    await tab.downloads.add(BOOK);
    assert.deepEqual(requests, [2, 3]);
  });

  test('a dead first part leaves nothing, and a mirror stands in for one', async function (assert) {
    const tab = openTab();
    faults[1] = answer(404);
    assert.matches(await causeOf(tab.downloads.add(BOOK, { parts: partsOf(1, 2) })), /^Part 1 /);
    assert.deepEqual(await counts(), EMPTY);
    await tab.downloads.add(BOOK, { parts: [{ url: [urlOf(1), urlOf(5)], duration: 1 }] });
    assert.true(await hasPart(tab, 5, urlOf(1)));
  });

  test('malformed parts are refused, and change nothing', async function (assert) {
    const { downloads } = openTab();
    await downloads.add(BOOK, { parts: partsOf(1) });
    const parts = [...partsOf(1), { url: urlOf(2) }];
    for (const name of [BOOK, 'book:2'])
      assert.matches(await causeOf(downloads.add(name, { parts })), /^Part 2 .* needs a duration/);
    assert.deepEqual([downloads.items.map(({ status }) => status), requests], [['done'], [1]]);
  });

  test.each(
    'nothing is left after',
    {
      remove: (tab) => tab.downloads.remove(BOOK),
      clearListenerData: (tab) => tab.clearListenerData(),
    },
    async function (assert, erase) {
      const tab = openTab();
      faults[3] = silence;
      const adding = causeOf(tab.downloads.add(BOOK, { parts: partsOf(1, 2, 3) }));
      await until(() => requests.includes(3));
      await Promise.all([copyOf(tab, BOOK), copyOf(tab, urlOf(1))]);
      await erase(tab);
      await settled();
      assert.matches(await adding, /called off/);
      assert.deepEqual([await counts(), await hasPart(tab, 1)], [EMPTY, false]);
    },
  );

  test('a full disk fails by name, and frees all of the book', async function (assert) {
    const { downloads } = openTab();
    const refuse = (put, store, _, key) => {
      if (store.name === 'pieces' && key[1] === urlOf(2))
        throw new DOMException('', 'QuotaExceededError');
      return put();
    };
    const cause = await replacing(IDBObjectStore.prototype, 'put', refuse, () =>
      causeOf(downloads.add(BOOK, { parts: partsOf(1, 2) })),
    );
    assert.matches(cause, /storage is full/);
    assert.deepEqual(await counts(), EMPTY);
    assert.strictEqual((await downloads.add(BOOK)).size, 2 * SIZE);
  });

  test('an evicted part takes a whole book off the list, and is fetched again for one that is not', async function (assert) {
    const tab = openTab();
    const evict = () => inDatabase((database) => database.clear('pieces'));
    faults[2] = answer(404);
    await causeOf(tab.downloads.add(BOOK, { parts: partsOf(1, 2) }));
    await evict();
    [requests, faults] = [[], {}];
    await tab.downloads.add(BOOK);
    assert.deepEqual(requests, [1, 2]);
    await evict();
    assert.false(await hasPart(tab, 2));
    await settled();
    assert.deepEqual([tab.downloads.items, await counts()], [[], EMPTY]);
  });

  test('a part that is also a download, or in another book, outlives the removal of either', async function (assert) {
    const tab = openTab();
    await tab.downloads.add(BOOK, { parts: partsOf(1, 2), metadata: { title: 'Book' } });
    await tab.downloads.add('book:2', { parts: partsOf(2, 3) });
    await tab.downloads.add(urlOf(1));
    assert.deepEqual(await haveParts(tab, 1, 2, 3), [true, true, true]);
    await tab.downloads.remove(urlOf(3));
    await tab.downloads.remove(urlOf(1));
    const result = await tab.play(urlOf(1));
    assert.deepEqual([isLocal(result), result.sound.metadata.title], [true, undefined]);
    tab.pause();
    await tab.downloads.remove(BOOK);
    assert.deepEqual(await haveParts(tab, 1, 2, 3), [false, true, true]);
  });

  test('another list fetches only the new files, each once, and frees those that have left', async function (assert) {
    const tab = openTab();
    await tab.downloads.add(BOOK, { parts: partsOf(1, 2) });
    await copyOf(tab, BOOK);
    const { size } = await tab.downloads.add(BOOK, { parts: partsOf(3, 2, 3) });
    assert.deepEqual([requests, size, (await counts()).pieces], [[1, 2, 3], 2 * SIZE, 2]);
    assert.strictEqual((await copyOf(tab, BOOK)).optionsFor({}).parts.length, 3);
    assert.deepEqual(await haveParts(tab, 1, 2, 3), [false, true, true]);
  });

  test('a book may have the URL of its first part as its name, and replaces that file', async function (assert) {
    const tab = openTab();
    await tab.downloads.add(urlOf(1));
    await tab.downloads.add(urlOf(1), { parts: partsOf(1, 2) });
    await settled();
    assert.deepEqual([tab.downloads.items.length, (await counts()).pieces], [1, 2]);
    assert.deepEqual(await haveParts(tab, 1, 2), [true, true]);
  });

  test('under ignoreQueryParams a new signature finds a part, and parts that differ only in a query stay apart', async function (assert) {
    const tab = openTab({ ignoreQueryParams: true });
    const urls = ['/a?sign=1', '/b?n=2', '/b?n=3'].map(absolute);
    await tab.downloads.add(BOOK, { parts: urls.map((url) => ({ url, duration: 1 })) });
    assert.true(await hasPart(tab, 1, absolute('/a?sign=9')));
    assert.true(await hasPart(tab, 2, urls[1]));
    assert.true(await hasPart(tab, 3, urls[2]));
  });

  test('a book that is loaded gives its parts, and at its next play uses their copies', async function (assert) {
    const tab = openTab();
    assert.false(isLocal(await tab.play(BOOK, { parts: partsOf(1, 2) })));
    tab.pause();
    await tab.downloads.add(BOOK);
    assert.true(isLocal(await tab.play(BOOK)));
    tab.pause();
    await tab.downloads.remove(BOOK);
    await settled();
    assert.deepEqual(await counts(), EMPTY);
    assert.false(isLocal(await tab.play(BOOK)));
  });

  test('one that is removed while it plays goes on from its copies, which are freed when it stops', async function (assert) {
    const tab = openTab();
    await tab.downloads.add(BOOK, { parts: partsOf(1, 2, 3) });
    const result = await tab.play(BOOK);
    await tab.downloads.remove(BOOK);
    tab.position = 45_000;
    await settled();
    assert.deepEqual([tab.downloads.items, tab.isPlaying, isLocal(result)], [[], true, true]);
    tab.pause();
    await settled();
    assert.deepEqual(await counts(), EMPTY);
  });

  test('the script that plays books is fetched only once the list has one', async function (assert) {
    const first = openTab();
    const watch = ({ _core }) =>
      (_core.extensions.books.preload = async () => assert.step('fetched'));
    watch(first);
    await first.downloads.add(urlOf(1));
    assert.verifySteps([]);
    await first.downloads.add(BOOK, { parts: partsOf(1, 2) });
    assert.verifySteps(['fetched']);
    watch(openTab());
    await settled();
    assert.verifySteps(['fetched']);
  });

  test('it keeps its slot from part to part', async function (assert) {
    const { downloads } = openTab();
    faults[9] = silence;
    downloads.add(urlOf(9));
    await until(() => requests.length);
    const { promise, resolve } = Promise.withResolvers();
    faults[1] = (...args) => promise.then(() => stubHost({ bytes: bytesOf(1) }).send(...args));
    downloads.add(BOOK, { parts: partsOf(1, 2, 3) });
    await until(() => requests.includes(1));
    const third = downloads.add(urlOf(4));
    await until(async () =>
      (await navigator.locks.query()).pending.some(({ name }) => /slot/.test(name)),
    );
    resolve();
    await third;
    assert.deepEqual(requests, [9, 1, 2, 3, 4]);
    await downloads.remove(urlOf(9));
  });

  test('version 2 of the format opens, and takes a book', async function (assert) {
    const url = urlOf(7);
    const upgrade = (database) => {
      database.createObjectStore('downloads', { keyPath: 'key' }).put({
        ...{ key: url, id: 'a', url, addresses: [{ url }], addedAt: 1, orderedAt: 1 },
        ...{ stage: 'done', bytes: SIZE, size: SIZE, mimeType: 'audio/mpeg' },
        ...{ withCredentials: false, needsHeaders: false, options: { metadata: {} } },
      });
      database.createObjectStore('pieces').put(bytesOf(7).buffer, ['a', 0]);
      database.createObjectStore('attachments').put([], 'a');
    };
    await inDatabase(() => {}, 2, { upgrade });
    const tab = openTab();
    await tab.downloads.add(BOOK, { parts: partsOf(1) });
    assert.deepEqual(await haveParts(tab, 7, 1), [true, true]);
  });
});

module('Unit | the progress of a book as one download', function () {
  test('whatever the hints, its share only grows, and ends at the true size', function (assert) {
    const part = fc.record({
      duration: fc.integer({ min: 1, max: 3_600_000 }),
      size: fc.integer({ min: 100_000, max: 100_000_000 }),
      isSized: fc.boolean(),
    });
    holds(assert, fc.array(part, { minLength: 1 }), (parts) => {
      const progress = new BookProgress(parts);
      let [share, last] = [0];
      for (const { duration, size, isSized } of parts) {
        for (const bytes of [size >> 2, size >> 1, size]) {
          const known = isSized || bytes === size ? size : undefined;
          last = progress.including(duration, { bytes, size: known });
          const next = last.bytes / (last.size ?? Infinity);
          if (next < share - 0.0001 || next > 1) return false;
          share = next;
        }
        progress.addWhole(duration, size);
      }
      return last.size === last.bytes && last.bytes === progress.wholeBytes;
    });
  });
});
