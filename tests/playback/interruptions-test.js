import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { module, test } from 'qunit';
import { namesIn, record, setupReal, stereoService } from '../helpers';
import { heard, heardOver, until, wait } from '../helpers/ears';
import { cut, file, hls, kill, requests, set, sockets, station } from '../helpers/host';

const EVENTS = ['audio-played', 'audio-paused', 'audio-ended', 'audio-reconnecting'];
const SOURCES = { 'a file': () => file(600), 'a station': station, 'live HLS': () => hls('live') };

/** Counts the calls after which iOS would not resume an element. */
function countCalls(element) {
  const calls = [];
  for (const name of ['pause', 'load']) {
    element[name] = () => (calls.push(name), HTMLMediaElement.prototype[name].call(element));
  }
  return calls;
}

module('Playback | interruptions and hidden pages', function (hooks) {
  setupReal(hooks);

  let restore;
  hooks.afterEach(() => restore?.());

  test.each(
    'a call leaves the element alone, and it goes on afterwards, for',
    SOURCES,
    async function (assert, make) {
      await stereoService().play(await make(), { live: make === station || undefined });
      const element = await heard();
      // Paused in its first moments, a bare element in WebKitGTK comes back as late as it waited.
      const underWay = element.currentTime + 1;
      await until(() => element.currentTime > underWay);
      const log = record(stereoService(), ...EVENTS);
      element.pause();
      const calls = countCalls(element);
      await until(() => !stereoService().isPlaying);
      await wait(1300);
      assert.deepEqual([calls, element.readyState > 0], [[], true]);
      await element.play();
      await until(() => stereoService().isPlaying);
      assert.strictEqual(await heard(), element);
      assert.deepEqual(namesIn(log), ['audio-paused', 'audio-played']);
    },
  );

  test('an interrupted station stops downloading after a minute', async function (assert) {
    let skipped = 0;
    restore = useEnvironment({ now: () => performance.now() + skipped });
    const url = await station();
    await stereoService().play(url, { live: true });
    const element = await heard();
    element.pause();
    await until(() => !stereoService().isPlaying);
    assert.strictEqual(await sockets(url), 1);
    skipped = 61_000;
    element.dispatchEvent(new Event('progress'));
    await until(async () => !(await sockets(url)));
    stereoService().togglePause();
    assert.ok(await heard());
  });

  test('a pause that comes while the element is starved is part of the outage', async function (assert) {
    const url = await station({ burst: 3 });
    await stereoService().play(url, { live: true });
    const element = await heard();
    const log = record(stereoService(), 'audio-paused');
    await set(url, { held: true });
    await until(() => stereoService().isReconnecting, 20_000);
    element.pause();
    await wait(300);
    await set(url, { held: false });
    await heard(0, 20_000);
    assert.deepEqual([log, stereoService().isPlaying], [[], true]);
  });

  test('on a phone, an outage is recovered from with no timer at all, on media events alone', async function (assert) {
    restore = useEnvironment({ setTimer() {}, isHidden: () => true });
    const url = await station({ burst: 3 });
    stereoService({ reconnect: { firstDelay: 200, maxDelay: 400 } }).isMobileDevice = true;
    await stereoService().play(url, { live: true });
    await heard();
    await kill(url);
    await until(async () => (await requests(url)).length > 3, 20_000);
    await until(async () => !(await heardOver()).some(({ loop }) => !loop));
    await set(url, { status: 0 });
    await until(() => !stereoService().isReconnecting, 20_000);
    assert.ok(await heard());
  });

  test('streamPauseGraceMs keeps a paused station open for that long', async function (assert) {
    const url = await station();
    const { sound } = await stereoService().play(url, { streamPauseGraceMs: Infinity });
    await heard();
    sound.pause();
    await wait(1500);
    assert.strictEqual(await sockets(url), 1);
    await stereoService().play(url, { streamPauseGraceMs: 1200 });
    await heard();
    assert.strictEqual((await requests(url)).length, 1);
    sound.pause();
    await until(async () => !(await sockets(url)));
  });

  test('under api 6, a sound that waits for data is loading', async function (assert) {
    const url = await station({ burst: 3 });
    const { sound } = await stereoService({ api: 6 }).play(url, { live: true });
    await heard();
    assert.false(sound.isLoading);
    await set(url, { held: true });
    await until(() => sound.isLoading, 20_000);
    await set(url, { held: false });
    await until(() => !sound.isLoading, 20_000);
    assert.true(sound.isPlaying);
  });

  test('the spectrum takes no cookie from a request', async function (assert) {
    const url = await file(20);
    // A cookie belongs to a host, whatever its port.
    document.cookie = 'listener=1; path=/';
    let frames = 0;
    stereoService().onAudioProcess(() => frames++);
    await stereoService().play(url.replace('127.0.0.1', location.hostname));
    await until(() => frames);
    document.cookie = 'listener=; path=/; max-age=0';
    const cookies = (await requests(url)).map(({ headers }) => /listener=1/.test(headers.cookie));
    assert.deepEqual([...new Set(cookies)], [true]);
  });

  test('one cut is one reconnect', async function (assert) {
    const url = await station({ burst: 3 });
    const log = record(stereoService(), 'audio-reconnecting', 'audio-reconnected');
    await stereoService().play(url, { live: true });
    await heard();
    await cut(url);
    await until(() => log.length > 1, 20_000);
    await wait(2500);
    assert.deepEqual([log.length, (await requests(url)).length], [2, 2]);
  });
});
