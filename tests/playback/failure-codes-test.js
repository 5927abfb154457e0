import { module, test } from 'qunit';
import { eachApi, failureOf, record, setupReal, stereoService } from '../helpers';
import { openTab, setupDownloads, stored } from '../helpers/downloads';
import { heard, until } from '../helpers/ears';
import { file, hls, kill, missing, serve, set, station } from '../helpers/host';
import { isChromium, setOffline } from '../helpers/runner';

const codeOf = ({ code, status }) => (status ? `${code} ${status}` : code);
const page = (name = 'a.mp3') =>
  serve(name, { text: '<!doctype html><h1>Sign in</h1>', type: 'text/html' });
const noise = () => serve('a.mp3', { text: '\x01\x02\x03', times: 9000 });
const withoutCors = (name = 'a.mp3') => serve(name, { status: 404, cors: false });
const listOf = async (url) => serve('a.m3u', { text: await url });

const ICECAST = { useConnections: 'Icecast' };
const HOWLER = { useConnections: 'Howler' };
const READER = { gapless: true };

const PLAYS = {
  'a missing file': [missing, 'http 404'],
  'a web page': [page, 'not-audio'],
  'a refusal without CORS': [withoutCors, 'unreachable'],
  'an unknown format': [noise, 'unsupported'],
  'a missing file, by the reader': [missing, 'http 404', READER],
  'a web page, by the reader': [page, 'not-audio', READER],
  'a missing file, by howler': [missing, 'http 404', HOWLER],
  'a refused playlist': [() => serve('a.m3u8', { status: 403 }), 'http 403'],
  'a web page for a playlist': [() => page('a.m3u8'), 'not-audio'],
  'a playlist without CORS': [() => withoutCors('a.m3u8'), 'unreachable'],
  'refused segments': [() => hls(1, { segments: { 0: 500 } }), 'http 500'],
  'a station that is down': [() => station({ status: 503 }), 'http 503', ICECAST],
  'a station without CORS': [withoutCors, 'unreachable', ICECAST],
  'a file for a station': [() => file(5), 'unsupported', ICECAST],
  'a web page for a station': [page, 'not-audio', ICECAST],
  'an empty station list': [() => listOf('#EXTM3U'), 'not-audio'],
  'a station list of a missing file': [() => listOf(missing()), 'http 404'],
  'a name with no address': [() => 'episode:1', 'unsupported'],
};

const DOWNLOADS = {
  'a missing file': [missing, 'http 404'],
  'a web page': [page, 'not-audio'],
  'a host without CORS': [() => file(5, { cors: false }), 'unreachable'],
  'a station': [station, 'unsupported'],
  'a host that hangs': [() => file(5, { hang: true }), 'timeout', { tryTimeout: 300 }],
};

eachApi('Playback | failure codes', function (hooks) {
  setupReal(hooks);
  setupDownloads(hooks);

  test.each('a play of', PLAYS, async function (assert, [make, code, options]) {
    const stereo = stereoService();
    const log = record(stereo, 'audio-load-error');
    const url = await make();
    const error = await failureOf(stereo.play(url, options));
    const all = [error, log[0], stereo.soundProxy(url).failure, ...error.failures];
    assert.deepEqual([...new Set(all.map(codeOf))], [code], error.message);
  });

  // The other browsers' drivers cannot cut a page off, so its requests would be answered.
  module.if('with no network', isChromium, function () {
    test.each(
      'offline, and then what the host says, for',
      { 'a file': ['a.mp3'], HLS: ['a.m3u8'], 'a list': ['a.m3u'], Icecast: ['a.mp3', ICECAST] },
      async function (assert, [name, options]) {
        const stereo = stereoService({ silenceErrors: true });
        const url = await serve(
          name,
          name === 'a.m3u' ? { text: await missing() } : { status: 404 },
        );
        const codes = async () =>
          [await stereo.play(url, options), stereo.soundProxy(url).failure].map(codeOf);
        await setOffline(true);
        assert.deepEqual(await codes(), ['offline', 'offline']);
        await setOffline(false);
        assert.deepEqual(await codes(), ['http 404', 'http 404']);
      },
    );
  });

  test.each(
    'giving up on a station, on',
    { NativeAudio: {}, Icecast: ICECAST },
    async function (assert, options) {
      const stereo = stereoService({ reconnect: { giveUpAfter: 1000 } });
      const log = record(stereo, 'audio-load-error');
      const url = await station({ burst: 1 });
      await stereo.play(url, { ...options, live: true });
      await heard();
      await kill(url);
      await until(() => log.length, 30_000);
      const all = [log[0], log[0].failures[0], stereo.soundProxy(url).failure];
      assert.deepEqual(all.map(codeOf), Array(3).fill('unreachable'), log[0].error);
    },
  );

  test.each('a download of', DOWNLOADS, async function (assert, [make, code, reconnect]) {
    const { downloads } = openTab({ reconnect });
    const url = await make();
    const error = await failureOf(downloads.add(url));
    const { failure, isStalled } = downloads.find(url);
    assert.deepEqual([codeOf(error), codeOf(failure), isStalled], [code, code, false]);
  });

  async function stalledDownload(reconnect) {
    const tabs = [openTab({ reconnect }), openTab({ reconnect })];
    const url = await file(600, { rate: 1_000_000 });
    const items = () => tabs.map(({ downloads }) => downloads.find(url));
    await tabs[1].downloads.ready;
    tabs[0].downloads.add(url);
    await until(() => items().every((item) => item?.bytes && !item.isStalled), 20_000);
    await kill(url);
    await until(() => items().every(({ isStalled }) => isStalled));
    return { url, items, downloads: tabs[1].downloads };
  }

  test('a download is stalled in every tab, until audio comes again', async function (assert) {
    const { url, items } = await stalledDownload({ firstDelay: 10, maxDelay: 200 });
    await set(url, { status: 0 });
    await until(() => items().every(({ isStalled }) => !isStalled));
    assert.deepEqual(
      items().map(({ status, failure }) => [status, failure]),
      Array(2).fill(['running', undefined]),
    );
  });

  test('removing a stalled download frees its bytes', async function (assert) {
    const { url, items, downloads } = await stalledDownload({});
    await downloads.remove(url);
    await until(() => !items().some(Boolean));
    const { records, pieces } = await stored();
    assert.deepEqual([records, pieces], [[], []]);
  });

  test('a download that is given up has its code in every tab, and its bytes can be freed', async function (assert) {
    const { url, items, downloads } = await stalledDownload({ giveUpFileAfter: 1500 });
    await until(() => items().every(({ status }) => status === 'failed'), 20_000);
    assert.deepEqual(
      items().map(({ failure, isStalled }) => [failure, isStalled]),
      Array(2).fill([{ code: 'http', status: 503 }, false]),
    );
    assert.true((await stored()).pieces.length > 0);
    await downloads.remove(url);
    await until(() => !items().some(Boolean));
    const { records, pieces } = await stored();
    assert.deepEqual([records, pieces], [[], []]);
  });
});
