import { test } from 'qunit';
import { eachApi, setupReal } from '../helpers';
import { closeTab, openTab, setupDownloads } from '../helpers/downloads';
import { heard, until } from '../helpers/ears';
import { cut, file, kill, requests, set } from '../helpers/host';

const BOOK = 'book:1';

const countOf = async (urls) => (await Promise.all(urls.map(requests))).flat().length;
const toParts = (urls, duration) => urls.map((url, n) => ({ url, duration, title: `${n + 1}` }));

eachApi('Playback | a stored book', function (hooks) {
  setupReal(hooks);
  setupDownloads(hooks);
  hooks.afterEach(() => {
    for (const name of ['session', 'lengths']) localStorage.removeItem(`ember-stereo:${name}`);
  });

  test('with its host gone it plays by its name, and after a reload goes on at the same words', async function (assert) {
    const urls = [await file(2), await file(600, { rate: 1_000_000 }), await file(20)];
    const config = { rememberSession: true };
    const first = openTab(config);
    first.downloads.add(BOOK, { parts: toParts(urls, 100_000) });
    await until(() => first.downloads.find(BOOK)?.bytes > 200_000);
    await cut(urls[1]);
    await closeTab(first);
    await set(urls[1], { rate: 0 });

    const second = openTab(config);
    await until(() => second.downloads.find(BOOK)?.status === 'done', 30_000);
    assert.strictEqual(await countOf([urls[0]]), 1, 'a whole part is not fetched again');
    await Promise.all(urls.map((url) => kill(url)));
    const before = await countOf(urls);
    const { sound } = await second.play(BOOK);
    await heard(600);
    await until(() => sound.chapter?.title === '2');
    second.position = 502_000;
    await until(() => second.position > 502_300);
    second.pause();
    const { currentTime } = sound.audioElement;
    await closeTab(second);

    const tab = openTab(config);
    await tab.togglePause();
    assert.near((await heard(600)).currentTime, currentTime + 2, 2.5);
    tab.position = 610_000;
    assert.ok(await heard(20));
    assert.strictEqual(await countOf(urls), before);
  });

  test('a queue goes from a file into a book that it knows only by name', async function (assert) {
    const [url, ...urls] = [await file(1), await file(30), await file(20)];
    const first = openTab();
    await first.downloads.add(BOOK, { parts: toParts(urls, 25_000) });
    await closeTab(first);
    await Promise.all(urls.map((one) => kill(one)));
    const tab = openTab();
    for (const identifier of [url, BOOK]) tab.queue.add(identifier);
    await tab.queue.play();
    await until(() => tab.queue.index === 1 && tab.position > 200);
    assert.near(tab.duration, 55_000, 500);
    assert.strictEqual(await countOf(urls), 2);
  });
});
