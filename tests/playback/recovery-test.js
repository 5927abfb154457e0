import { module, test } from 'qunit';
import { eachApi, namesIn, record, setupReal, stereoService } from '../helpers';
import { heard, heardOver, holding, listen, until, wait } from '../helpers/ears';
import {
  cut,
  end,
  file,
  freeze,
  hls,
  kill,
  requests,
  set,
  slowly,
  sockets,
  station,
} from '../helpers/host';
import { isWebKit, note, setOffline } from '../helpers/runner';

const EVENTS = [
  'audio-paused',
  'audio-ended',
  'audio-load-error',
  'audio-reconnecting',
  'audio-reconnected',
  'current-sound-interrupted',
];
const RECOVERED = ['audio-reconnecting', 'audio-reconnected'];
const QUICK = { firstDelay: 100, maxDelay: 400 };

async function tuneIn(identifier, options, ms = 1000) {
  await stereoService().play(identifier, options);
  await heard();
  await wait(ms);
  return record(stereoService(), ...EVENTS);
}

/** Gives a function that tells where the sound would be by then, had it never stopped. */
function keepTime() {
  const start = performance.now() - stereoService().position;
  return () => performance.now() - start;
}

/** Silences are printed and not judged: a busy machine would fail a ceiling that the code meets. */
async function carriesOn(assert, log) {
  const listening = listen(6000);
  await until(() => log.at(-1)?.name === 'audio-reconnected', 30_000);
  const { silence, overlapped } = await listening;
  note(`${silence} ms of silence`);
  await heard();
  assert.deepEqual(
    [namesIn(log), overlapped, stereoService().isPlaying, stereoService().isReconnecting],
    [RECOVERED, false, true, false],
  );
}

module('Playback | recovery | telling a drop', function (hooks) {
  setupReal(hooks);

  test.each(
    'a station carries on when its socket is',
    { cut, 'ended by the server': end, frozen: freeze },
    async function (assert, fault) {
      const url = await station();
      const log = await tuneIn(url, {}, 5500);
      const { currentSound, position } = stereoService();
      const lengths = record(stereoService(), 'audio-duration-changed');
      await fault(url);
      await carriesOn(assert, log);
      assert.deepEqual(namesIn(lengths), [], 'it never seems to be a file');
      assert.deepEqual(
        [
          stereoService().currentSound === currentSound,
          stereoService().duration,
          await sockets(url),
        ],
        [true, Infinity, 1],
      );
      assert.true(stereoService().position > position + 4000, 'its position keeps counting');
    },
  );

  test.each(
    'a cut station carries on with',
    { AAC: [{ live: 'aac' }, 'NativeAudio'], Howler: [{}, 'Howler'] },
    async function (assert, [route, useConnections]) {
      const url = await station(route);
      const log = await tuneIn(url, { live: true, useConnections });
      await cut(url);
      await carriesOn(assert, log);
    },
  );

  test('a station that was not said to be one starts its mirror at the live edge', async function (assert) {
    const urls = [await station(), await station()];
    const log = await tuneIn(urls, {}, 8000);
    await kill(urls[0]);
    await until(() => log.at(-1)?.name === 'audio-reconnected', 30_000);
    assert.strictEqual(stereoService().currentSound.url, urls[1]);
    assert.true((await heard()).currentTime < 8);
  });

  test.each(
    'a position does not hold up a station, with live',
    [true, undefined],
    async function (assert, live) {
      // Whether an element is held up is a race, which one start would seldom lose.
      for (let start = 0; start < 8; start++) {
        const url = await station();
        const { sound } = await stereoService().play(url, { live, position: 600_000 });
        assert.true((await heard()).currentTime < 60);
        assert.deepEqual([sound.isStream, sound.isSeekable], [true, false]);
        assert.strictEqual((await requests(url)).length, 1);
        sound.stop();
      }
    },
  );

  // WebKitGTK makes a new request for each stretch of a file, so one frozen socket is no drop there.
  test.if('a file that freezes goes on from the same URL', !isWebKit, async function (assert) {
    const url = await file(600, { rate: 17_000 });
    const log = await tuneIn(url);
    const due = keepTime();
    await freeze(url);
    await carriesOn(assert, log);
    assert.near(stereoService().position, due(), 2500);
  });

  test('HLS whose playlist stops advancing hands over to its mirror', async function (assert) {
    const urls = [await hls('live'), await hls('live')];
    const log = await tuneIn(urls);
    await set(urls[0], { stuckAt: Date.now() });
    await carriesOn(assert, log);
    assert.strictEqual(stereoService().currentSound.url, urls[1]);
  });

  test.each(
    'speech of unknown length ends, and is not played again, when it',
    {
      'arrives fast': [{ rate: 64_000 }, {}],
      'is said not to be live': [{ rate: 16_000 }, { live: false }],
    },
    async function (assert, [route, options]) {
      const url = await file(7, { sized: false, ...route });
      const log = await tuneIn(url, options, 0);
      await until(() => log.length, 15_000);
      assert.deepEqual(
        [await heardOver(), namesIn(log), (await requests(url)).length],
        [[], ['audio-paused', 'audio-ended'], 1],
      );
    },
  );

  test('speech that has all arrived keeps its place through a pause', async function (assert) {
    const url = await file(7, { sized: false });
    await tuneIn(url, {}, 1500);
    stereoService().pause();
    await wait(1500);
    stereoService().togglePause();
    assert.near((await heard()).currentTime, 2, 0.8);
  });

  test('a file starts on a link that is barely fast enough, from one request', async function (assert) {
    const url = await file(600, { rate: 17_000 });
    await stereoService().play(url);
    await until(() => stereoService().position > 1000, 30_000);
    assert.strictEqual((await requests(url)).length, 1);
  });

  test('a slow link, a slow seek and a busy page are no stall', async function (assert) {
    const url = await file(600, slowly(12_000));
    const log = await tuneIn(url, {}, 4000);
    const element = await heard();
    // On a busy machine, the check before a long task is late too.
    for (const ms of [700, 2500]) {
      for (const busyUntil = performance.now() + ms; performance.now() < busyUntil;);
      await wait(0);
    }
    await wait(1500);
    await set(url, { delay: 2500 });
    stereoService().position = 300_000;
    await until(async () => (await heard()).currentTime > 300);
    assert.deepEqual([namesIn(log), holding()], [[], [element]]);
    // An element in WebKitGTK makes as many as it likes.
    const { length } = await requests(url);
    assert.true(isWebKit ? length >= 2 : length === 2, `${length} requests`);
  });

  test.each(
    'a decoder that falls behind, with plenty buffered, is no stall',
    {
      'a long file': async () => [await file(3600)],
      'a file behind a header': async () => [
        await file(3600, { auth: 'member' }),
        { xhr: { headers: { Authorization: 'member' } } },
      ],
      HLS: async () => [await hls(30)],
    },
    async function (assert, source) {
      const [url, options] = await source();
      // Long enough for the download to have rested for longer than any stall takes.
      const log = await tuneIn(url, options, 6000);
      const element = await heard();
      element.dispatchEvent(new Event('waiting'));
      element.dispatchEvent(new Event('playing'));
      await wait(1000);
      assert.deepEqual([namesIn(log), holding()], [[], [element]]);
    },
  );

  test('a station that writes in bursts is neither stalled nor a file', async function (assert) {
    const url = await station({ every: 2000, burst: 5 });
    const log = await tuneIn(url, {}, 9000);
    assert.strictEqual((await requests(url)).length, 1);
    await cut(url);
    await carriesOn(assert, log);
  });
});

eachApi('Playback | recovery', function (hooks) {
  setupReal(hooks);

  test('a station that dies hands over to its mirror', async function (assert) {
    const urls = [await station(), await station()];
    const log = await tuneIn(urls, { live: true, metadata: { title: 'FM' } });
    await kill(urls[0]);
    await carriesOn(assert, log);
    assert.deepEqual(
      [stereoService().findSound(urls).url, stereoService().currentMetadata],
      [urls[1], { title: 'FM' }],
    );
  });

  test('a file that dies goes on from its mirror at the same place', async function (assert) {
    const urls = [await file(600, slowly(17_000)), await file(600)];
    const log = await tuneIn(urls, { position: 100_000 });
    const due = keepTime();
    assert.near(due(), 101_000, 1500);
    await kill(urls[0], 404);
    await carriesOn(assert, log);
    assert.strictEqual(stereoService().currentSound.url, urls[1]);
    assert.near(stereoService().position, due(), 2500);
  });

  test('a function is called again, since signed URLs expire', async function (assert) {
    const urls = [await station(), await station()];
    let calls = 0;
    const sign = async () => urls[Math.min(calls++, 1)];
    const log = await tuneIn(sign, { live: true });
    await kill(urls[0], 403);
    await carriesOn(assert, log);
    assert.strictEqual(stereoService().findSound(sign).url, urls[1]);
  });

  test.each(
    'an outage is waited out on',
    { 'a station': station, 'live HLS': () => hls('live') },
    async function (assert, make) {
      const url = await make();
      stereoService({ reconnect: QUICK });
      const log = await tuneIn(url, { live: true });
      await kill(url, 404);
      await until(async () => !(await heardOver()).length);
      assert.deepEqual([stereoService().isReconnecting, stereoService().isPlaying], [true, true]);
      await set(url, { status: 0 });
      await until(() => log.length > 1);
      await heard();
      assert.deepEqual(namesIn(log), RECOVERED);
    },
  );

  test('pause ends the reconnecting', async function (assert) {
    const url = await station({ burst: 2 });
    stereoService({ reconnect: QUICK });
    const log = await tuneIn(url, { live: true });
    await kill(url);
    await until(() => stereoService().isReconnecting);
    stereoService().pause();
    await wait(200);
    const count = (await requests(url)).length;
    await wait(1000);
    assert.deepEqual(
      [(await requests(url)).length, namesIn(log), stereoService().isReconnecting],
      [count, ['audio-reconnecting', 'audio-paused'], false],
    );
  });

  test('giving up is a load error, and a later play clears it', async function (assert) {
    const url = await station({ burst: 2 });
    stereoService({ reconnect: { ...QUICK, giveUpAfter: 2500 } });
    const log = await tuneIn(url, { live: true, metadata: { title: 'FM' } });
    await kill(url);
    await until(() => log.length > 1);
    assert.deepEqual(
      [namesIn(log), stereoService().isPlaying, stereoService().soundProxy(url).isErrored],
      [['audio-reconnecting', 'audio-load-error'], false, true],
    );
    assert.matches(log[1].error, /Gave up/);
    await set(url, { status: 0 });
    await stereoService().play(url);
    assert.deepEqual(
      [
        stereoService().soundProxy(url).isErrored,
        stereoService().currentMetadata,
        stereoService().loadedSounds.length,
      ],
      [false, { title: 'FM' }, 1],
    );
  });

  test('it waits while offline, and tries at once when back', async function (assert) {
    const url = await station({ burst: 2 });
    stereoService({ reconnect: { firstDelay: 60_000, maxDelay: 60_000 } });
    const log = await tuneIn(url, { live: true });
    await cut(url, 300);
    await setOffline(true);
    await until(() => stereoService().isReconnecting);
    await wait(500);
    const sources = holding().length;
    await setOffline(false);
    assert.strictEqual(sources, 1, 'no spare is tried meanwhile');
    await until(() => log.length > 1);
    assert.ok(await heard());
  });

  test('reconnect: false lets a station end', async function (assert) {
    const url = await station({ burst: 2 });
    stereoService({ reconnect: false });
    const log = await tuneIn(url, { live: true });
    await end(url);
    await until(() => !stereoService().isPlaying);
    assert.deepEqual(
      [namesIn(log), (await requests(url)).length],
      [['audio-paused', 'audio-ended'], 1],
    );
  });
});
