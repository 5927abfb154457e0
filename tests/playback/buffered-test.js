import { trackOf } from 'ember-stereo/-private/track/track';
import { module, test } from 'qunit';
import { namesIn, record, setupReal, stereoService } from '../helpers';
import { heard, heardOver, until, wait } from '../helpers/ears';
import { file, freeze, hls, kill, requests, set, sockets, station } from '../helpers/host';
import { recorded, recordedModule } from '../helpers/recorder';
import { isWebKit } from '../helpers/runner';

const SHIFTED = { useConnections: ['Icecast'], timeShift: 60_000 };
const QUICK = { firstDelay: 50, maxDelay: 100 };

const playerOf = (sound) => trackOf(sound).capabilities.media.player;
const requestCount = async (url) => (await requests(url)).length;

async function tuneIn(identifier, options = SHIFTED) {
  const { sound } = await stereoService().play(identifier, options);
  await heard();
  return sound;
}

async function pauseUntilBehind(sound, ms) {
  sound.pause();
  await until(() => sound.behindLive > ms);
}

async function requestsInHalfASecond(url) {
  const before = await requestCount(url);
  await wait(500);
  return (await requestCount(url)) - before;
}

module('Playback | buffered audio | a paused recording', function (hooks) {
  setupReal(hooks);

  test('it reconnects with no event, even a socket that only freezes', async function (assert) {
    const url = await station();
    const sound = await tuneIn(url);
    const log = record(stereoService(), 'audio-reconnecting', 'audio-reconnected');
    sound.pause();
    await freeze(url);
    await until(() => sound.behindLive > 2000);
    assert.deepEqual([await requestCount(url), await sockets(url), log], [2, 1, []]);
  });

  test('it stops trying after giveUpAfter, and can still be played', async function (assert) {
    stereoService({ reconnect: { ...QUICK, giveUpAfter: 600 } });
    const url = await station();
    const sound = await tuneIn(url);
    sound.pause();
    await kill(url);
    await until(async () => (await requestCount(url)) > 1);
    await until(async () => !(await requestsInHalfASecond(url)));
    await sound.play();
    assert.ok(await heard());
  });

  test('it waits while offline', async function (assert) {
    stereoService({ reconnect: QUICK });
    const url = await station();
    const sound = await tuneIn(url);
    sound.pause();
    Object.defineProperty(navigator, 'onLine', { value: false, configurable: true });
    await kill(url);
    const whileOffline = await requestsInHalfASecond(url);
    await set(url, { status: 0 });
    delete navigator.onLine;
    dispatchEvent(new Event('online'));
    await until(() => sockets(url));
    assert.strictEqual(whileOffline, 0);
  });

  test('with reconnect: false it plays out, ends, and can be rewound', async function (assert) {
    const stereo = stereoService({ reconnect: false });
    const url = await station({ burst: 2 });
    const sound = await tuneIn(url);
    const log = record(stereo, 'audio-ended', 'audio-load-error');
    sound.pause();
    await kill(url);
    await sound.play();
    await until(() => log.length);
    sound.position = 0;
    await sound.play();
    await heard();
    assert.deepEqual([namesIn(log), await requestCount(url)], [['audio-ended'], 1]);
  });

  test('after stopRecording it holds nothing, and starts live', async function (assert) {
    const url = await station();
    const sound = await tuneIn(url);
    playerOf(sound).stopRecording();
    assert.ok(await heard(), 'it plays on until it is paused');
    sound.pause();
    await until(async () => !(await sockets(url)));
    assert.deepEqual([sound.isSeekable, sound.behindLive], [false, undefined]);
    await sound.play();
    await pauseUntilBehind(sound, 500);
    assert.strictEqual(await requestCount(url), 2, 'it records again, from a new request');
  });

  test('after stopRecording, live HLS that was only loaded starts live', async function (assert) {
    const { sound } = await stereoService().load(await hls('live'));
    const { position } = sound;
    playerOf(sound).stopRecording();
    await wait(4500);
    await sound.play();
    const element = await heard();
    await until(() => sound.position > position + 3000);
    await heard();
    assert.true(element.played.start(element.played.length - 1) > position / 1000 + 1);
  });
});

module('Playback | buffered audio | an outage', function (hooks) {
  setupReal(hooks);

  test('it is buffering only once nothing is heard', async function (assert) {
    const stereo = stereoService({ reconnect: QUICK });
    const url = await station({ burst: 3 });
    const sound = await tuneIn(url);
    const player = playerOf(sound);
    await pauseUntilBehind(sound, 1000);
    assert.false(player.info.isBuffering, 'paused');
    await sound.play();
    await heard();
    await kill(url);
    await until(() => stereo.isReconnecting);
    const { position } = player;
    await until(() => player.info.isBuffering);
    assert.true(player.position > position + 1000, 'what was buffered has played');
    await until(async () => !(await heardOver()).some(({ loop }) => !loop));
    await set(url, { status: 0 });
    await until(() => !stereo.isReconnecting);
    assert.false(player.info.isBuffering, 'recovered');
  });

  test('a station that is given up keeps its recording', async function (assert) {
    const stereo = stereoService({ reconnect: { ...QUICK, giveUpAfter: 500 } });
    const url = await station({ burst: 2 });
    const sound = await tuneIn(url);
    const log = record(stereo, 'audio-load-error');
    await kill(url);
    await until(() => log.length);
    await wait(100);
    assert.strictEqual(await requestsInHalfASecond(url), 0);
    sound.position = 0;
    await sound.play();
    assert.ok(await heard());
  });

  recordedModule('at the speakers', function () {
    test('a listener who is behind keeps their place on a mirror', async function (assert) {
      const stereo = stereoService();
      const urls = [
        await station({ noise: true, burst: 3 }),
        await station({ noise: true, burst: 3 }),
      ];
      const sound = await tuneIn(urls);
      await pauseUntilBehind(sound, 2000);
      await sound.play();
      await heard();
      const { skip } = await recorded(async () => {
        await kill(urls[0]);
        await until(() => stereo.currentSound.url === urls[1], 20_000);
        const element = await heard();
        const from = element.currentTime;
        await until(() => element.currentTime > from + 0.7);
      });
      assert.near(skip, 0, 100);
      assert.true(stereo.currentSound.behindLive > 1500);
    });
  });
});

module('Playback | buffered audio | speed', function (hooks) {
  setupReal(hooks);

  // In WebKitGTK, a change of rate in such a file can freeze the page, with a bare element too.
  test.if.each(
    'a file of unknown length plays at the chosen speed, when',
    !isWebKit,
    { 'it has all come': 20, 'the browser has all that it wants': 3600 },
    async function (assert, seconds) {
      stereoService().playbackSpeed = 2;
      const sound = await tuneIn(await file(seconds, { sized: false }), {});
      await until(() => sound.audioElement.playbackRate === 2);
      const rates = await ratesUntil(sound, 4000);
      assert.deepEqual(rates, [2]);
    },
  );

  test.each(
    'a station that was not said to be one stays at 1×, through a drop, when it writes',
    { steadily: {}, 'in bursts': { every: 2000, burst: 5 } },
    async function (assert, route) {
      stereoService().playbackSpeed = 2;
      const url = await station(route);
      const sound = await tuneIn(url, {});
      const rates = ratesUntil(sound, 8000);
      await until(() => sound.position > 6000, 20_000);
      await kill(url, 0);
      assert.deepEqual([await rates, sound.isStream, sound.duration], [[1], true, Infinity]);
    },
  );

  test('a recording is caught up with, and then stays at 1×', async function (assert) {
    const sound = await tuneIn(await station({ every: 1000 }));
    await pauseUntilBehind(sound, 5000);
    stereoService().playbackSpeed = 2;
    await sound.play();
    assert.deepEqual(await ratesUntil(sound, sound.position + 7000), [2, 1]);
  });
});

/** Each speed in turn at which it plays, up to that position. */
async function ratesUntil(sound, position) {
  const rates = [];
  await until(() => {
    const { playbackRate } = sound.audioElement;
    if (playbackRate !== rates.at(-1)) rates.push(playbackRate);
    return sound.position > position;
  }, 30_000);
  return rates;
}
