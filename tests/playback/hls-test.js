import { module, test } from 'qunit';
import { failureOf, namesIn, record, setupReal, stereoService } from '../helpers';
import { heard, until, wait } from '../helpers/ears';
import { hls, requests, set } from '../helpers/host';

const ENDINGS = ['audio-paused', 'audio-ended', 'audio-load-error'];

const withConfig = (config) => stereoService({ connections: [{ name: 'HLS', config }] });
const run = (from, count, fault) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [from + n, fault]));
const segmentsAsked = async (url) =>
  (await requests(url))
    .map((request) => parseInt(request.url.split('/').pop()))
    .filter((n) => n >= 0);

module('Playback | hls.js', function (hooks) {
  setupReal(hooks);

  test.each(
    'it steps over',
    {
      'a lost segment': [run(1, 1, 404), 2],
      'a segment that the server cannot give': [run(1, 1, 500), 2],
      'ten segments that cannot be parsed': [run(1, 10, 'junk'), 11],
      'a first segment that cannot be parsed': [run(0, 1, 'junk'), 1],
    },
    async function (assert, [segments, goesOnAt]) {
      const log = record(stereoService(), ...ENDINGS);
      await stereoService().play(await hls(30, { segments }));
      await until(() => stereoService().position > goesOnAt * 1000 + 200, 20_000);
      assert.near((await heard()).currentTime, goesOnAt + 1, 1.5);
      assert.deepEqual(namesIn(log), []);
    },
  );

  test('a lost last segment is the end', async function (assert) {
    const log = record(stereoService(), 'audio-ended', 'audio-load-error');
    await stereoService().play(await hls(3, { segments: run(2, 1, 404) }));
    await until(() => log.length, 20_000);
    assert.deepEqual(namesIn(log), ['audio-ended']);
  });

  test('more than ten bad segments in a row are a failure', async function (assert) {
    const url = await hls(30, { segments: run(0, 30, 404) });
    const { message } = await failureOf(stereoService().play(url, { useConnections: 'HLS' }));
    assert.matches(message, /404/);
    assert.strictEqual(Math.max(...(await segmentsAsked(url))), 10);
  });

  test('startPosition fetches no earlier segment, and position wins over it', async function (assert) {
    const urls = [await hls(30), await hls(30)];
    await stereoService().play(urls[0], { startPosition: 12.5 });
    assert.near((await heard()).currentTime, 13, 1);
    assert.strictEqual(Math.min(...(await segmentsAsked(urls[0]))), 12);
    await stereoService().play(urls[1], { startPosition: 12.5, position: 20_000 });
    assert.near((await heard()).currentTime, 20.5, 1);
  });

  test('a start past the end is a start at 0', async function (assert) {
    await stereoService().play(await hls(10), { position: 50_000 });
    assert.true((await heard()).currentTime < 3);
  });

  test.each('titles are read in', ['latin1', 'utf16le', 'utf8'], async function (assert, encoding) {
    const url = await hls(5, { title: 'Déjà vu', artist: 'Zoë', encoding });
    const { sound } = await stereoService().play(url);
    assert.deepEqual(await until(() => sound.nowPlaying), { artist: 'Zoë', title: 'Déjà vu' });
    sound.stop();
    assert.strictEqual(sound.nowPlaying, undefined, 'a title goes when its source does');
  });

  test.each('the newest token is sent by', ['XHR', 'fetch'], async function (assert, loader) {
    const stereo = withConfig({ progressive: loader === 'fetch' });
    const url = await hls('live', { auth: 'one' });
    await stereo.play(url, { xhr: { headers: { Authorization: 'one' } } });
    await stereo.play(url, { xhr: { headers: { Authorization: 'two' } } });
    await set(url, { auth: 'two' });
    const before = (await requests(url)).length;
    const later = await until(async () => (await requests(url))[before + 1]);
    assert.strictEqual(later.headers.authorization, 'two');
  });

  test('an interstitial is not played, and the programme goes on', async function (assert) {
    const advert = await hls(3);
    const log = record(stereoService(), ...ENDINGS);
    await stereoService().play(await hls(20, { advert }));
    await until(() => stereoService().position > 2000);
    await heard(20);
    assert.deepEqual([namesIn(log), await requests(advert)], [[], []]);
  });

  test('it goes on after hls.js has reset its Media Source', async function (assert) {
    const log = record(stereoService(), ...ENDINGS);
    await stereoService().play(await hls('live'));
    const element = await heard();
    const { addSourceBuffer } = MediaSource.prototype;
    const { appendBuffer } = SourceBuffer.prototype;
    let source;
    MediaSource.prototype.addSourceBuffer = function (type) {
      return addSourceBuffer.call((source = this), type);
    };
    try {
      await stereoService().play(await hls('live'));
      await until(async () => (await heard()) !== element);
      log.length = 0;
      const reloaded = new Promise((done) =>
        stereoService().currentSound.audioElement.addEventListener('emptied', done),
      );
      SourceBuffer.prototype.appendBuffer = () => {
        SourceBuffer.prototype.appendBuffer = appendBuffer;
        source.endOfStream();
        throw new DOMException('Ended', 'InvalidStateError');
      };
      await reloaded;
    } finally {
      MediaSource.prototype.addSourceBuffer = addSourceBuffer;
      SourceBuffer.prototype.appendBuffer = appendBuffer;
    }
    await heard();
    assert.deepEqual(namesIn(log), []);
  });

  test('a live playlist that ends has ended, and has not dropped', async function (assert) {
    const stereo = withConfig({ liveDurationInfinity: true });
    const url = await hls('live');
    const log = record(stereo, 'audio-ended', 'audio-reconnecting', 'audio-load-error');
    await stereo.play(url);
    assert.deepEqual([stereo.duration, stereo.isSeekable], [Infinity, true]);
    await set(url, { endedAt: Date.now() });
    await until(() => log.length, 20_000);
    assert.deepEqual(namesIn(log), ['audio-ended']);
  });

  test('a live playlist that has run dry has not ended, and comes back', async function (assert) {
    const url = await hls('live');
    const log = record(stereoService(), ...ENDINGS, 'audio-reconnected');
    await stereoService().play(url);
    const element = await heard();
    await set(url, { status: 404 });
    await until(() => element.currentTime > element.buffered.end(0) - 0.3, 30_000);
    await wait(1500);
    await set(url, { status: 0 });
    await until(() => log.length, 30_000);
    assert.deepEqual(namesIn(log), ['audio-reconnected']);
  });

  test('a live playlist goes on when its encoder restarts the numbering', async function (assert) {
    const url = await hls('live', { sequence: 500 });
    const log = record(stereoService(), ...ENDINGS);
    const { sound } = await stereoService().play(url);
    await heard();
    await set(url, { sequence: 0 });
    const changedAt = Date.now();
    await until(() => sound.currentTime > changedAt + 500, 30_000);
    await heard();
    assert.deepEqual(namesIn(log), []);
  });

  test('goLive returns to the edge, even from a pause', async function (assert) {
    const stereo = stereoService();
    const url = await hls('live');
    const { sound } = await stereo.play(url);
    await heard();
    sound.rewind(5000);
    await until(() => sound.behindLive > 3000);
    stereo.goLive();
    assert.true(sound.behindLive < 500, `${sound.behindLive} ms behind`);

    sound.pause();
    const pausedAt = sound.position;
    await wait(3000);
    stereo.goLive();
    sound.play();
    await until(() => sound.position > pausedAt + 1500 && sound.behindLive < 1500);
    assert.ok(await heard());
  });
});
