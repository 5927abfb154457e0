import fc from 'fast-check';
import { module, test } from 'qunit';
import { setupReal } from '../helpers';
import {
  beginsWith,
  causeOf,
  closeTab,
  equals,
  openTab,
  setupDownloads,
  stored,
} from '../helpers/downloads';
import { heard, until, wait } from '../helpers/ears';
import { cut, file, freeze, hls, kill, requests, serve, set, station } from '../helpers/host';

const bytesAt = async (url) => new Uint8Array(await (await fetch(url)).arrayBuffer());
const countOf = async (urls) => (await Promise.all(urls.map(requests))).flat().length;

module('Playback | downloads', function (hooks) {
  setupReal(hooks);
  setupDownloads(hooks);

  test('through seeded cuts, reloads and closed tabs, the stored bytes are those of the host', async function (assert) {
    const url = await file(300);
    const whole = await bytesAt(url);
    await set(url, { rate: Math.round(whole.length / 5) });
    let tab = openTab();
    tab.downloads.add(url);
    const faults = {
      cut: () => cut(url),
      async reload() {
        await closeTab(tab);
        tab = openTab();
      },
      async 'closed tab'() {
        const other = openTab();
        await other.downloads.ready;
        await closeTab(tab);
        tab = other;
      },
    };
    const waits = fc.sample(fc.noBias(fc.nat(900)), { seed: 20, numRuns: 6 });
    for (const [n, ms] of waits.entries()) {
      const [name, fault] = Object.entries(faults)[n % 3];
      await until(() => tab.downloads.find(url)?.bytes);
      await wait(ms);
      await fault();
      const { records, pieces } = await stored();
      assert.strictEqual(new Blob(pieces).size, records[0].bytes, `the count after a ${name}`);
    }
    await until(() => tab.downloads.find(url)?.status === 'done', 30_000);
    assert.true(equals((await stored()).bytes, whole));
    const fromStart = (await requests(url)).filter(({ headers }) => !headers.range);
    assert.strictEqual(
      fromStart.length,
      2,
      'the test asked for it all once, and the download once',
    );
  });

  test('a socket that freezes is replaced', async function (assert) {
    const url = await file(60, { rate: 100_000 });
    const { downloads } = openTab({ reconnect: { tryTimeout: 1000 } });
    const adding = downloads.add(url);
    await until(() => downloads.find(url)?.bytes);
    await set(url, { rate: 0 });
    await freeze(url);
    await adding;
    assert.true(equals((await stored()).bytes, await bytesAt(url)));
  });

  test.each(
    'a file is stored whole from a host that',
    {
      'gives no length': { sized: false },
      'overstates the length': { overstate: 5000 },
      'calls it something else': { type: 'application/octet-stream' },
    },
    async function (assert, route) {
      const [url, whole] = [await file(20, route), await bytesAt(await file(20))];
      const tab = openTab();
      const { size } = await tab.downloads.add(url);
      assert.deepEqual([size, beginsWith(whole, (await stored()).bytes)], [whole.length, true]);
      await kill(url);
      await tab.play(url);
      assert.ok(await heard(20));
    },
  );

  test.each(
    'the cause is named, and nothing is left, for',
    {
      'a station': [() => station(), /live station/],
      'an HLS playlist': [() => hls(3), /HLS/],
      'one under another name': [
        () => serve('a', { text: '#EXTM3U\n#EXT-X-TARGETDURATION:2' }),
        /HLS/,
      ],
      'a web page': [() => serve('a.mp3', { text: '<!doctype html>Sign in' }), /web page/],
      'an empty file': [() => serve('a.mp3', { text: '' }), /sent nothing/],
      'a host without CORS': [() => file(5, { cors: false }), /CORS/],
      'a missing file': [() => file(5, { status: 404 }), /404/],
    },
    async function (assert, [serveIt, cause]) {
      assert.matches(await causeOf(openTab().downloads.add(await serveIt())), cause);
      const { records, pieces } = await stored();
      assert.deepEqual([records, pieces], [[], []]);
    },
  );

  test('with its host gone it seeks, and has its artwork, chapters and transcript', async function (assert) {
    const url = await file(1800, { auth: 'Bearer t' });
    const beside = (name, route) => serve(name, { ...route, allows: ['Authorization'] });
    const artwork = await beside('cover.jpg', { text: 'a picture', type: 'image/jpeg' });
    const chapters = await beside('c.json', {
      text: '[{"startTime":0,"title":"A","url":"notes"}]',
    });
    const transcript = await beside('t.vtt', {
      text: 'WEBVTT\n\n00:00.000 --> 30:00.000\nQ&amp;A',
    });
    const xhr = { headers: { Authorization: 'Bearer t' } };
    const options = { xhr, chapters, transcript, metadata: { artwork: [{ src: artwork }] } };
    const first = openTab();
    await first.downloads.add(url, options);
    await closeTab(first);
    const urls = [url, artwork, chapters, transcript];
    await Promise.all(urls.map((one) => kill(one)));
    const before = await countOf(urls);

    const { sound } = await openTab().play(url, { ...options, position: 1_700_000 });
    assert.near((await heard(1800)).currentTime, 1704, 5);
    await until(() => sound.cue && sound.chapter);
    const picture = await (await fetch(sound.metadata.artwork[0].src)).text();
    assert.deepEqual(
      [sound.url, sound.cue.text, sound.chapter.url, picture, await countOf(urls)],
      [url, 'Q&A', new URL('notes', chapters).href, 'a picture', before],
    );
  });

  test('the session remembers the real address of stored artwork', async function (assert) {
    const url = await file(20);
    const artwork = await serve('cover.svg', { text: '<svg/>', type: 'image/svg+xml' });
    const tab = openTab({ rememberSession: true });
    await tab.downloads.add(url, { metadata: { artwork } });
    const { sound } = await tab.play(url);
    await closeTab(tab);
    const session = localStorage.getItem('ember-stereo:session');
    localStorage.removeItem('ember-stereo:session');
    assert.matches(sound.metadata.artwork, /^data:image\/svg/);
    assert.true(session.includes(artwork));
  });

  test('chapters inside the audio are read from the copy', async function (assert) {
    const url = await serve('a.m4a', { recording: 'chapters.m4a' });
    const tab = openTab();
    await tab.downloads.add(url, { chapters: true });
    await kill(url);
    const { sound } = await tab.play(url);
    await until(() => sound.chapters.length === 3);
    assert.strictEqual(await countOf([url]), 1);
  });

  test('chapters inside a copy are read before its sound has loaded', async function (assert) {
    const url = await serve('a.m4a', { recording: 'chapters.m4a' });
    const tab = openTab();
    await tab.downloads.add(url);
    await kill(url);
    tab._timedText.load('chapters', url, { chapters: true });
    await until(() => tab._timedText.chaptersOf(url).entries.length === 3);
    assert.strictEqual(tab.findLoadedSound(url), undefined);
    const { sound } = await tab.play(url, { chapters: true });
    assert.deepEqual([sound.chapters.length, await countOf([url])], [3, 1]);
  });

  test('a queue goes from copy to copy, and one that is removed meanwhile is still seekable', async function (assert) {
    const urls = [await file(2), await file(600)];
    const tab = openTab();
    await Promise.all(urls.map((url) => tab.downloads.add(url)));
    await Promise.all(urls.map((url) => kill(url)));
    urls.forEach((url) => tab.queue.add(url));
    await tab.queue.play();
    await until(() => tab.queue.index === 1);
    await tab.downloads.remove(urls[1]);
    tab.position = 500_000;
    await until(() => tab.position > 500_300);
    assert.ok(await heard());
    assert.strictEqual(await countOf(urls), 2);
  });

  test('it holds back while a sound waits for the network', async function (assert) {
    const [url, slow] = [await file(600, { rate: 3_000_000 }), await file(20, { held: true })];
    const tab = openTab();
    const playing = tab.play(slow);
    await until(() => countOf([slow]));
    const adding = tab.downloads.add(url);
    await until(() => countOf([url]));
    await wait(1500);
    assert.true(tab.downloads.find(url).bytes < 200_000);
    await set(slow, { held: false });
    await playing;
    assert.strictEqual((await adding).status, 'done');
  });
});
