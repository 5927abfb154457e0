import { module, test } from 'qunit';
import { namesIn, playsTo, record, setupReal, stereoService } from '../helpers';
import { heard, until, wait } from '../helpers/ears';
import {
  command,
  cut,
  file,
  freeze,
  requests,
  serve,
  set,
  sockets,
  station,
} from '../helpers/host';
import { recorded, recordedModule } from '../helpers/recorder';
import { settings } from '../helpers/runner';

const options = { useConnections: ['Icecast', 'NativeAudio'] };
const oggStation = (live, route) => serve('live.ogg', { live, ...route });
const play = async (url, more) => (await stereoService().play(url, { ...options, ...more })).sound;
/** Where the run that is now heard began, however long ago a busy machine lets that be asked. */
async function heardFrom() {
  const { played, currentTime } = await heard();
  const starts = Array.from({ length: played.length }, (_, n) => played.start(n));
  return starts.findLast((start) => start <= currentTime);
}
const askedForTitles = async (url) =>
  (await requests(url)).map(({ headers }) => 'icy-metadata' in headers);

module('Playback | Icecast', function (hooks) {
  setupReal(hooks);

  test.each(
    'it falls back for',
    { 'a host without CORS': () => station({ cors: false }), 'a file': () => file(20) },
    async function (assert, make) {
      const sound = await play(await make());
      await heard();
      assert.strictEqual(sound.connectionKey, 'NativeAudio');
    },
  );

  test('what is not audio fails by name', async function (assert) {
    const url = await serve('live', { text: 'not audio ', times: 9000 });
    const playing = stereoService().play(url, { useConnections: 'Icecast', live: true });
    await assert.rejects(playing, /unsupported.*No MP3 or AAC frame/);
  });

  test.each(
    'titles come on the one request, when they are heard, in',
    ['mp3', 'aac', 'vorbis', 'opus', 'flac'],
    async function (assert, live) {
      const serveIt = ['mp3', 'aac'].includes(live) ? station : (route) => oggStation(live, route);
      const url = await serveIt({ live, burst: 2, title: 'Sinéad - One', encoding: 'latin1' });
      const sound = await play(url);
      assert.deepEqual(await until(() => sound.nowPlaying), { artist: 'Sinéad', title: 'One' });
      const element = await heard();
      const downloaded = element.buffered.end(0);
      await set(url, { title: 'Two' });
      await until(() => sound.nowPlaying.title === 'Two');
      assert.true(element.currentTime >= downloaded - 0.1);
      assert.strictEqual(await heard(), element, 'the same element plays on');
      assert.deepEqual(
        [sound.connectionKey, sound.isStream, (await requests(url)).length],
        ['Icecast', true, 1],
      );
    },
  );

  test.each(
    'it plays without titles when',
    {
      'CORS hides where they are': [{ exposed: 'date' }, [true, false]],
      'the preflight is refused': [{ preflight: false }, [false]],
    },
    async function (assert, [route, asked]) {
      const url = await station({ title: 'Hidden', ...route });
      const sound = await play(url);
      await heard();
      assert.deepEqual([sound.connectionKey, await askedForTitles(url)], ['Icecast', asked]);
    },
  );

  test('it takes audio/aacp for AAC', async function (assert) {
    const url = await station({ live: 'aac', type: 'audio/aacp' });
    const sound = await play({ url, mimeType: 'audio/aacp' });
    await heard();
    assert.strictEqual(sound.connectionKey, 'Icecast');
  });

  test('an intro with cover art and another sample rate leads into the station', async function (assert) {
    const url = await station({ intro: { cover: 200_000, recording: 'tune.22k.mp3' } });
    const sound = await play(url);
    const element = await heard();
    await playsTo(2000);
    assert.strictEqual(await heard(), element);
    assert.deepEqual([sound.connectionKey, (await requests(url)).length], ['Icecast', 1]);
  });

  test('with only a ManagedMediaSource it plays, and leaves the element as it was', async function (assert) {
    const { MediaSource, ManagedMediaSource } = window;
    Object.assign(window, { MediaSource: undefined, ManagedMediaSource: MediaSource });
    try {
      const sound = await play(await station());
      const element = await heard();
      assert.deepEqual([sound.connectionKey, element.disableRemotePlayback], ['Icecast', true]);
      sound.stop();
      assert.false(element.disableRemotePlayback);
    } finally {
      Object.assign(window, { MediaSource, ManagedMediaSource });
    }
  });

  test('a new socket of an Ogg station adds only what is new', async function (assert) {
    const url = await oggStation('vorbis', { burst: 3 });
    await play(url, { live: true });
    const element = await heard();
    await cut(url);
    await playsTo(3500);
    const [first, ...others] = await requests(url);
    assert.near(element.buffered.end(0), 3 + (Date.now() - first.at) / 1000, 1);
    assert.deepEqual([others.length, element.buffered.length], [1, 1]);
  });

  recordedModule('at the speakers', function () {
    test.each(
      'nothing is lost or repeated after a',
      { cut, freeze },
      async function (assert, fault) {
        const url = await station({ noise: true });
        const sound = await play(url, { live: true });
        const element = await heard();
        const { skip, tail } = await recorded(() => fault(url).then(() => playsTo(5200)));
        assert.near(skip, 0, 20);
        assert.true(tail < 500, 'it is heard at the end');
        assert.deepEqual(
          [(await requests(url)).length, await sockets(url), sound.audioElement === element],
          [2, 1, true],
        );
      },
    );

    test('a link that stalls for longer than the burst loses nothing', async function (assert) {
      const url = await station({ noise: true, burst: 2 });
      await play(url, { live: true });
      await heard();
      const { skip, silence } = await recorded(async () => {
        await set(url, { held: true });
        await wait(3500);
        await set(url, { held: false });
        await playsTo(3500);
      });
      assert.true(silence > 300, 'the buffer ran out');
      assert.near(skip, 0, 300, 'a new socket would have skipped over a second');
      assert.strictEqual(await sockets(url), 1);
    });

    test.each(
      'with timeShift, a pause loses nothing, though the socket suffers a',
      { cut, freeze },
      async function (assert, fault) {
        const url = await station({ noise: true, burst: 3 });
        const sound = await play(url, { timeShift: 60_000 });
        await heard();
        const { skip } = await recorded(async () => {
          await wait(300);
          sound.pause();
          await fault(url);
          await until(() => sound.behindLive > 2500);
          await sound.play();
          await playsTo(4200);
        });
        assert.near(skip, 0, 100);
        assert.true(sound.behindLive > 2000);
      },
    );
  });

  test('with timeShift it seeks in what it holds, titles follow, and it goes live', async function (assert) {
    const stereo = stereoService();
    const url = await station({ title: 'One' });
    const sound = await play(url, { timeShift: 600_000 });
    await until(() => sound.nowPlaying);
    // Far more than the element is given. The edge lies two minutes before the newest audio.
    await set(url, { title: 'Two', burst: 400 });
    await until(() => sound.seekableRange?.[1] > 280_000, 30_000);
    assert.true(sound.isSeekable);

    const edge = sound.seekableRange[1];
    stereo.goLive();
    assert.near(sound.behindLive, 0, 1);
    assert.near((await heardFrom()) * 1000, edge, 500, 'it is heard from the edge');
    await until(() => sound.nowPlaying.title === 'Two');

    stereo.position = 100_000;
    assert.near(await heardFrom(), 100, 0.1, 'it is heard from the place');
    stereo.position = -5000;
    assert.strictEqual(stereo.position, 0);
    await heard();
    await until(() => sound.nowPlaying.title === 'One');
    assert.strictEqual((await requests(url)).length, 1);
  });

  test('a pause that outlasts the timeShift resumes at the oldest audio held', async function (assert) {
    const url = await station();
    const sound = await play(url, { timeShift: 20_000 });
    sound.pause();
    await set(url, { burst: 400 });
    await until(() => sound.behindLive > 279_500);
    const [oldest, edge] = sound.seekableRange;
    await sound.play();
    assert.near(edge - oldest, 20_000, 1);
    assert.near((await heardFrom()) * 1000, oldest, 1000);
  });

  test('its buffer stays bounded, however far the server runs ahead', async function (assert) {
    await play(await station({ burst: 600 }));
    const element = await heard();
    const ranges = () => element.buffered;
    let most = 0;
    for (let time = 20; time <= 200; time += 20) {
      await until(() => ranges().end(ranges().length - 1) > time + 5);
      most = Math.max(most, ranges().end(ranges().length - 1) - ranges().start(0));
      element.currentTime = time;
      await heard();
    }
    assert.true(most < 80, `${most} s at most`);
  });

  module.if('against a real server', !!settings.icecast, function (hooks) {
    let server;

    hooks.before(async function () {
      server = await command('startIcecast');
    });

    hooks.after(() => command('stopIcecast'));

    test.each(
      'sound returns after a restart, for',
      ['live.mp3', 'live.mp3.m3u'],
      async function (assert, path) {
        const { sound } = await stereoService().play(`${server.direct}/${path}`, { live: true });
        await heard();
        const log = record(stereoService(), 'audio-paused', 'audio-ended', 'audio-reconnected');
        await command('restartIcecast');
        await until(() => log.length, 40_000);
        await heard();
        assert.deepEqual(
          [sound.url, namesIn(log)],
          [`${server.direct}/live.mp3`, ['audio-reconnected']],
        );
      },
    );

    test.each(
      'behind a proxy, titles from the admin interface arrive for',
      ['live.mp3', 'live.aac'],
      async function (assert, mount) {
        await command('setIcecastTitle', mount, 'Björk - <b>One</b>');
        const sound = await play(`${server.proxied}/${mount}`);
        await heard();
        await until(() => sound.nowPlaying, 20_000);
        assert.deepEqual(
          [sound.connectionKey, sound.nowPlaying],
          ['Icecast', { artist: 'Björk', title: '<b>One</b>' }],
        );
        await command('setIcecastTitle', mount, 'Two');
        await until(() => sound.nowPlaying.title === 'Two', 20_000);
      },
    );

    test.each(
      'with no proxy, it plays',
      {
        'live.mp3': ['live.mp3'],
        'live.aac': ['live.aac'],
        'live.ogg, with its title': ['live.ogg', 'Noise'],
      },
      async function (assert, [mount, title]) {
        const sound = await play(`${server.direct}/${mount}`);
        await heard();
        assert.deepEqual([sound.connectionKey, sound.nowPlaying?.title], ['Icecast', title]);
      },
    );
  });
});
