import Icecast from 'ember-stereo/stereo-connections/icecast';
import { module, test } from 'qunit';
import { namesIn, record, setupReal, stereoService } from '../helpers';
import { heard, listen, until, wait } from '../helpers/ears';
import { command, cut, file, freeze, requests, set, sockets, station } from '../helpers/host';
import { note, settings } from '../helpers/runner';

const options = { useConnections: ['Icecast', 'NativeAudio'] };
const hasMediaSource = Icecast.canUseConnection();

module('Playback | Icecast', function (hooks) {
  setupReal(hooks);

  test.each(
    'it steps aside for',
    { 'a host without CORS': () => station({ cors: false }), 'a file': () => file(20) },
    async function (assert, make) {
      const { sound } = await stereoService().play(await make(), options);
      await heard();
      assert.strictEqual(sound.connectionKey, 'NativeAudio');
    },
  );

  module.if('through Media Source', hasMediaSource, function () {
    test.each(
      'titles come on the one request, when they are heard, in',
      ['mp3', 'aac'],
      async function (assert, live) {
        const url = await station({ live, title: 'Sinéad - One', encoding: 'latin1' });
        const { sound } = await stereoService().play(url, options);
        assert.deepEqual(await until(() => sound.nowPlaying), { artist: 'Sinéad', title: 'One' });
        const downloaded = sound.audioElement.buffered.end(0);
        await set(url, { title: 'Two' });
        await until(() => sound.nowPlaying.title === 'Two');
        assert.true(sound.audioElement.currentTime >= downloaded);
        assert.deepEqual(
          [sound.connectionKey, sound.isStream, (await requests(url)).length],
          ['Icecast', true, 1],
        );
      },
    );

    test.each(
      'a reconnect appends, with nothing lost or repeated, after a',
      { cut, freeze },
      async function (assert, fault) {
        const url = await station();
        const { sound } = await stereoService().play(url, options);
        const element = await heard();
        element.addEventListener('waiting', () => assert.step('ran dry'));
        await wait(1000);
        await fault(url);
        const { silence } = await listen(5000);
        note(`${silence} ms of silence`);
        const [first, second] = await requests(url);
        assert.near(
          element.buffered.end(0),
          4 + (Date.now() - first.at) / 1000,
          0.5,
          'it holds what the station has sent, once',
        );
        assert.deepEqual(
          [!!second, sound.audioElement === element, sound.isReconnecting, await sockets(url)],
          [true, true, false, 1],
        );
        assert.verifySteps([]);
      },
    );

    test('it plays without titles when CORS hides where they are', async function (assert) {
      const url = await station({ exposed: 'date', title: 'Hidden' });
      const { sound } = await stereoService().play(url, options);
      await heard();
      assert.deepEqual(
        [sound.connectionKey, (await requests(url)).map(({ headers }) => headers['icy-metadata'])],
        ['Icecast', ['1', undefined]],
      );
    });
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

    module.if('through Media Source', hasMediaSource, function () {
      test.each(
        'titles from the admin interface arrive for',
        ['live.mp3', 'live.aac'],
        async function (assert, mount) {
          await command('setIcecastTitle', mount, 'Björk - <b>One</b>');
          const { sound } = await stereoService().play(`${server.proxied}/${mount}`, options);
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

      test('without a proxy to answer its preflight, the sound still plays', async function (assert) {
        const { sound } = await stereoService().play(`${server.direct}/live.mp3`, options);
        note(`played on ${sound.connectionKey}`);
        assert.ok(await heard());
      });
    });
  });
});
