import { settled } from '@ember/test-helpers';
import { partKey, withLength, writeLengths } from 'ember-stereo/-private/formats/lengths-record';
import { packParts, plainParts, unpackParts } from 'ember-stereo/-private/formats/packed-parts';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { eachApi, record, setupFake } from '../helpers';
import { closeTab, openTab, setupDownloads } from '../helpers/downloads';
import { holds, same } from '../helpers/property';
import { replacing } from '../helpers/replacing';

const SESSION = 'ember-stereo:session';
const LENGTHS = 'ember-stereo:lengths';
const CONFIG = { downloads: false, rememberSession: true };
const FILE = '/good/60000/a.mp3';

const partsOf = (count, folder = 'a') =>
  Array.from({ length: count }, (_, n) => ({
    url: `/good/60000/${folder}/${n}.mp3`,
    duration: 60_000,
    title: `Chapter ${n + 1}`,
  }));
const listKeys = () => Object.keys(localStorage).filter((key) => /^ember-stereo:parts:/.test(key));
const countsIn = ({ queue }) => queue.items.map(({ options }) => options.parts?.length);

async function save() {
  await settled();
  dispatchEvent(new Event('pagehide'));
}

async function leave(tab) {
  await settled();
  await closeTab(tab);
}

async function reopen(tab) {
  await leave(tab);
  return openTab(CONFIG);
}

eachApi('Unit | a book in the session', function (hooks) {
  setupFake(hooks);
  setupDownloads(hooks);

  test.each('a queue keeps its parts', [2, 10_000], async function (assert, count) {
    const first = openTab(CONFIG);
    const parts = partsOf(count);
    first.queue.add('book:1', { parts });
    const tab = await reopen(await reopen(first));
    assert.true(same(tab.queue.items[0].options.parts, parts));
  });

  test.each(
    'it comes back paused, and goes on at its place',
    [3, 10_000],
    async function (assert, count) {
      const first = openTab(CONFIG);
      await first.play('book:1', { parts: partsOf(count), position: 130_000 });
      await advanceClock(5000);
      const tab = await reopen(first);
      const log = record(tab, 'new-load-request');
      await settled();
      const { identifier, options } = tab.selection;
      assert.deepEqual(
        [options.position, tab._core.unloaded.durationOf(identifier, options), log],
        [135_000, count * 60_000, []],
      );
      await tab.togglePause();
      await settled();
      assert.deepEqual([tab.position, tab.currentSound.chapter.title], [135_000, 'Chapter 3']);
    },
  );

  test('a long list is written once, and goes with the last item that has it', async function (assert) {
    const tab = openTab(CONFIG);
    tab.queue.add('book:1', { parts: partsOf(10_000) });
    await save();
    let written = 0;
    const count = (setItem, _storage, _key, text) => ((written += text.length), setItem());
    await replacing(Storage.prototype, 'setItem', count, async () => {
      tab.volume = 50;
      await save();
    });
    assert.near(written, 500, 400);
    assert.strictEqual(listKeys().length, 1);
    tab.queue.clear();
    await save();
    assert.deepEqual(listKeys(), []);
  });

  test('with too many long books, the furthest lose their lists, and the queue is whole', async function (assert) {
    const first = openTab(CONFIG);
    for (let n = 0; n < 8; n++) first.queue.add(`book:${n}`, { parts: partsOf(10_000, n) });
    first.queue.add(FILE);
    const tab = await reopen(first);
    const size = listKeys().reduce((sum, key) => sum + localStorage.getItem(key).length, 0);
    assert.deepEqual(countsIn(tab), [...Array(4).fill(10_000), ...Array(5)]);
    assert.true(size <= 1_500_000);
  });

  test('storage that has no room for a list still takes the queue', async function (assert) {
    const refuseLong = (setItem, _storage, _key, text) => {
      if (text.length > 10_000) throw new DOMException('', 'QuotaExceededError');
      setItem();
    };
    const first = openTab(CONFIG);
    first.queue.add('book:1', { parts: partsOf(2000) });
    first.queue.add('book:2', { parts: partsOf(2) });
    await replacing(Storage.prototype, 'setItem', refuseLong, () => leave(first));
    assert.deepEqual(countsIn(openTab(CONFIG)), [undefined, 2]);
  });

  test.each(
    'a damaged list loses nothing else',
    [5, 'no name', [null], [{ url: FILE }], {}],
    async function (assert, damage) {
      const first = openTab(CONFIG);
      for (const count of [2, 3, 2000])
        first.queue.add(`book:${count}`, { parts: partsOf(count), metadata: { title: count } });
      await leave(first);
      const session = JSON.parse(localStorage.getItem(SESSION));
      session.items[0].options.parts = damage;
      localStorage.setItem(SESSION, JSON.stringify(session));
      localStorage.setItem(listKeys()[0], JSON.stringify(damage));
      const tab = openTab(CONFIG);
      assert.deepEqual(countsIn(tab), [undefined, 3, undefined]);
      assert.deepEqual(
        tab.queue.items.map(({ options }) => options.metadata.title),
        [2, 3, 2000],
      );
    },
  );

  test("a book of the page's own files is left out", async function (assert) {
    const first = openTab(CONFIG);
    first.queue.add('book:1', { parts: [{ url: 'blob:a', duration: 1 }] });
    first.queue.add(FILE);
    assert.strictEqual((await reopen(first)).queue.items.length, 1);
  });

  test('of two tabs that save a long book at once, neither loses its list', async function (assert) {
    const [first, second] = [openTab(CONFIG), openTab(CONFIG)];
    first.volume = 50;
    await save();
    const before = localStorage.getItem(SESSION);
    first.queue.add('book:1', { parts: partsOf(1000) });
    await save();
    // The second tab has yet to see that save.
    localStorage.setItem(SESSION, before);
    second.queue.add('book:2', { parts: partsOf(2000) });
    await leave(second);
    dispatchEvent(new StorageEvent('storage', { key: SESSION }));
    assert.deepEqual(countsIn(await reopen(first)).sort(), [1000, 2000]);
  });

  test('a clear erases the lists and the lengths, even where nothing is remembered', async function (assert) {
    const first = openTab(CONFIG);
    first.queue.add('book:1', { parts: partsOf(2000) });
    first._core.extensions.partLengths.save('book:1', 0, FILE, 5);
    await leave(first);
    await openTab({ downloads: false }).clearListenerData();
    await settled();
    assert.deepEqual([listKeys(), /book:1/.test(JSON.stringify(localStorage))], [[], false]);
  });
});

eachApi('Unit | the place in a book whose hints are wrong', function (hooks) {
  setupFake(hooks);
  setupDownloads(hooks);

  const PLACES = { downloads: false, rememberPositions: true };
  const signed = (sign) =>
    partsOf(3).map((part) => ({ ...part, url: `${part.url}?sign=${sign}`, duration: 20_000 }));
  const wordsOf = ({ currentSound: { chapter, audioElement } }) => [
    chapter.title,
    Math.round(audioElement.currentTime),
  ];

  async function listenIntoThirdPart(tab) {
    await tab.play('book:1', { parts: signed(1) });
    for (let n = 0; n < 13; n++) await advanceClock(10_000);
    tab.pause();
    await settled();
  }

  test.each(
    'it keeps to its words after a reload, under',
    { rememberPositions: PLACES, rememberSession: CONFIG },
    async function (assert, config) {
      const first = openTab(config);
      await listenIntoThirdPart(first);
      await leave(first);
      const tab = openTab(config);
      await tab.play('book:1', { parts: signed(2) });
      await settled();
      assert.deepEqual([wordsOf(tab), tab.duration], [['Chapter 3', 10], 180_000]);
    },
  );

  test('and in a tab that had the book open before the lengths were known', async function (assert) {
    const [early, other] = [openTab(PLACES), openTab(PLACES)];
    await early.play('book:1', { parts: signed(1) });
    early.pause();
    await listenIntoThirdPart(other);
    for (const key of [LENGTHS, 'ember-stereo:positions'])
      dispatchEvent(new StorageEvent('storage', { key }));
    await settled();
    assert.deepEqual([early.duration, early.progressOf('book:1').position], [180_000, 130_000]);
    await early.togglePause();
    await settled();
    assert.deepEqual(wordsOf(early), ['Chapter 3', 10]);
  });
});

module("Unit | the measured lengths of a book's parts", function (hooks) {
  setupFake(hooks);
  setupDownloads(hooks);

  const URLS = ['https://a.test/1.mp3?sign=1', 'https://a.test/2.mp3?sign=1'];
  const lengthsOf = (config = CONFIG) => openTab(config)._core.extensions.partLengths;

  test('they are shared by tabs, and hold under a new signature but not for another file', function (assert) {
    const [first, second] = [lengthsOf(), lengthsOf({ downloads: false, rememberPositions: true })];
    first.save('book:1', 0, URLS[0], 10);
    second.save('book:1', 1, URLS[1], 20);
    assert.deepEqual(first.find('book:1', URLS), [10, 20]);
    const later = ['https://a.test/1.mp3?sign=2', 'https://a.test/other.mp3'];
    assert.deepEqual(lengthsOf().find('book:1', later), [10, undefined]);
  });

  test('they stay in memory when nothing is remembered, until a clear', async function (assert) {
    const tab = openTab({ downloads: false });
    const lengths = tab._core.extensions.partLengths;
    lengths.save('book:1', 1, URLS[1], 20);
    assert.deepEqual(lengths.find('book:1', URLS), [undefined, 20]);
    await tab.clearListenerData();
    assert.deepEqual([lengths.find('book:1', URLS), localStorage.getItem(LENGTHS)], [[], null]);
  });

  test('a newer record is left alone, and a damaged one gives no length', function (assert) {
    const newer = '{"version":2}';
    localStorage.setItem(LENGTHS, newer);
    const lengths = lengthsOf();
    lengths.save('book:1', 0, URLS[0], 10);
    assert.deepEqual([lengths.find('book:1', URLS)[0], localStorage.getItem(LENGTHS)], [10, newer]);
    const damaged = { [partKey(0, URLS[0])]: '7', [partKey(1, URLS[1])]: -1 };
    const books = [null, ['book:0'], ['book:1', damaged]];
    localStorage.setItem(LENGTHS, JSON.stringify({ version: 1, books }));
    assert.deepEqual(lengthsOf().find('book:1', URLS), [undefined, undefined]);
  });

  test('the books that were heard longest ago make room', function (assert) {
    const whole = Object.fromEntries(
      Array.from({ length: 10_000 }, (_, n) => [partKey(n, `${n}`), 3_600_000]),
    );
    const books = new Map(['a', 'b', 'c'].map((name) => [name, whole]));
    const kept = withLength(books, 'a', partKey(0, '0'), 1);
    assert.deepEqual([...kept.keys()], ['c', 'a']);
    assert.true(writeLengths(kept).length <= 500_000);
  });
});

module("Unit | a book's packed parts", function () {
  test('any list unpacks to what was packed', function (assert) {
    const text = fc.string({
      unit: fc.constantFrom('a', '/', '"', '\\', '😀', '😁'),
      minLength: 1,
    });
    const url = fc.oneof(text, fc.array(text, { minLength: 1 }));
    const part = fc.record(
      { url, duration: fc.integer({ min: 1 }), title: fc.option(text), mimeType: text },
      { requiredKeys: ['url', 'duration'] },
    );
    holds(assert, fc.array(part, { minLength: 1 }), (given) => {
      const parts = plainParts(given);
      return parts.length === given.length && same(unpackParts(packParts(parts)), parts);
    });
  });
});
