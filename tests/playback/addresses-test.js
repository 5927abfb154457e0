import { module, test } from 'qunit';
import { failureOf, setupReal, stereoService } from '../helpers';
import { heard, until } from '../helpers/ears';
import {
  command,
  file,
  hanging,
  missing,
  requests,
  serve,
  set,
  sockets,
  station,
} from '../helpers/host';
import { note, setOffline, settings } from '../helpers/runner';

const seconds = 20;
const list = (name, text, route) => serve(name, { text, ...route });

const PLAYABLE = {
  'an upper-case extension': () => serve('SHOW.MP3', { seconds }),
  'no extension': () => serve('listen', { seconds }),
  'a script': () => serve('get.php?id=7', { seconds }),
  'a redirect': async () => serve('old.mp3', { status: 302, location: await file(seconds) }),
  'spaces and accents': () => serve('café del mar.mp3', { seconds }),
  'white space around it': async () => `\n ${await file(seconds)}\t`,
  'a wrong Content-Type': () => file(seconds, { type: 'text/html' }),
  'no CORS': () => file(seconds, { cors: false }),
  'HLS without .m3u8': () => serve('master', { hls: seconds }),
  'HLS named .m3u': () => serve('index.m3u', { hls: seconds }),
  'HLS named .mp3': () => serve('index.mp3', { hls: seconds, type: 'audio/mpeg' }),
  'audio named .m3u': () => serve('show.m3u', { seconds }),
  'a blob': async () => URL.createObjectURL(await (await fetch(await file(seconds))).blob()),
  'a .pls': async () =>
    list(
      'a.PLS',
      `\ufeff[playlist]\r\nFILE2=${await file(seconds)}\r\nFile1=${await missing()}\r\n`,
    ),
  'a Latin-1 .m3u with a relative entry': async () =>
    list('a.m3u', `# é\r${(await serve('é.mp3', { seconds })).replace(settings.host, '..')}`, {
      encoding: 'latin1',
    }),
  'a list with no extension': async () =>
    list('tune-in', `[playlist]\nFile1=${await file(seconds)}`),
  'a station list named .m3u8': async () =>
    list('a.m3u8', `#EXTM3U\n#EXTINF:-1,FM\n${await file(seconds)}`),
  'an .xspf': async () =>
    list(
      'a.XSPF',
      `<?xml version="1.0"?><playlist><trackList><track><location>${await missing()}</location></track><track><location>${await file(seconds)}</location></track></trackList></playlist>`,
    ),
  'an .asx with no extension, served as a page': async () =>
    list('tune-in', `<Asx><Entry><Ref HREF="${await file(seconds)}"/></Entry></Asx>`, {
      type: 'text/html',
    }),
  'lists five deep': () => nested(5),
};

async function nested(depth) {
  return depth ? list('a.m3u', await nested(depth - 1)) : file(seconds);
}

const REFUSED = {
  'a status': [missing, /HTTP 404/],
  'a status for HLS': [() => serve('a.m3u8', { status: 403 }), /HTTP 403/],
  'a web page': [
    () => list('a.mp3', '<!doctype html><h1>Sign in</h1>', { type: 'text/html' }),
    /web page/,
  ],
  'a web page for a list': [() => list('a.pls', '<html>Moved</html>'), /web page/],
  'an unsupported format': [() => list('a.mp3', '\x01\x02\x03', { times: 9000 }), /unsupported/],
  'no CORS to say more': [
    () => serve('a.mp3', { status: 500, cors: false }),
    /could not be reached/,
  ],
  'an empty list': [() => list('a.m3u', '#EXTM3U\nfile:///a.mp3'), /a\.m3u is empty/],
  'a list over 1 MB': [() => list('big.m3u', '# padding\n', { times: 110_000 }), /big\.m3u.*1 MB/],
  'lists six deep': [() => nested(6), /nested more than 5/],
  'a list that names itself': [() => list('me.m3u', 'me.m3u'), /me\.m3u names itself/],
};

module('Playback | addresses', function (hooks) {
  setupReal(hooks);

  test('a long Blob starts at its position every time', async function (assert) {
    const blob = await (await fetch(await file(1800))).blob();
    for (const start of [0, 300, 600, 900, 1200, 1500]) {
      const url = URL.createObjectURL(blob);
      const { sound } = await stereoService().play(url, { position: start * 1000 });
      assert.near((await heard(1800)).currentTime, start + 4, 5);
      sound.stop();
      URL.revokeObjectURL(url);
    }
  });

  test.each('plays', PLAYABLE, async function (assert, make) {
    const url = await make();
    const { sound } = await stereoService().play(url);
    await heard(seconds);
    assert.strictEqual(stereoService().findSound(url), sound);
  });

  test.each('names', REFUSED, async function (assert, [make, cause]) {
    assert.matches((await failureOf(stereoService().play(await make()))).message, cause);
  });

  test('names being offline', async function (assert) {
    const url = await serve('a.mp3', { status: 500, cors: false });
    await setOffline(true);
    const error = await failureOf(stereoService().play(url));
    await setOffline(false);
    assert.matches(error.message, /offline/);
  });

  test('a 404 is not retried on each connection', async function (assert) {
    const { failures } = await failureOf(
      stereoService().play(await serve('gone', { status: 404 })),
    );
    assert.deepEqual(
      failures.map(({ connectionKey }) => connectionKey),
      ['NativeAudio'],
    );
  });

  test('headers never go to another host that a list names', async function (assert) {
    const audio = await file(seconds);
    const url = await list('a.m3u', audio.replace('127.0.0.1', 'localhost'), { auth: 'Bearer t' });
    await stereoService().play(url, { xhr: { headers: { Authorization: 'Bearer t' } } });
    assert.deepEqual(
      (await requests(audio)).map(({ headers }) => headers.authorization),
      [undefined],
    );
  });

  test('with manifestOnly, headers go to a list and not to what it names', async function (assert) {
    const audio = await file(seconds);
    const url = await list('a.m3u', audio, { auth: 'Bearer t' });
    await stereoService().play(url, {
      xhr: { headers: { Authorization: 'Bearer t' }, manifestOnly: true },
    });
    assert.deepEqual(
      (await requests(audio)).map(({ headers }) => headers.authorization),
      [undefined],
    );
  });

  test('a fresh token goes with the later requests of a cached sound', async function (assert) {
    const url = await file(seconds, { auth: 'one' });
    const { sound } = await stereoService().play(url, {
      xhr: { headers: { Authorization: 'one' } },
    });
    sound.stop();
    await set(url, { auth: 'two' });
    const result = await stereoService().play(url, { xhr: { headers: { Authorization: 'two' } } });
    assert.strictEqual(result.sound, sound);
    await heard();
  });

  test('a station may be called audio/aacp', async function (assert) {
    const { sound } = await stereoService().play({
      url: await station({ live: 'aac' }),
      mimeType: 'audio/aacp',
    });
    await heard();
    assert.strictEqual(sound.connectionKey, 'NativeAudio');
  });

  test("a SHOUTcast server's root leads to its stream", async function (assert) {
    const root = await command('add', '/', {
      text: '<html>Status</html>',
      type: 'text/html',
      cors: false,
    });
    await command('add', '/;', { live: 'mp3', cors: false });
    const { sound } = await stereoService().play(root);
    await heard();
    assert.deepEqual([sound.url, stereoService().findSound(root) === sound], [`${root};`, true]);
  });

  test('the next URL starts beside a host that never answers', async function (assert) {
    const [dead, good] = [await hanging(), await file(seconds)];
    const began = performance.now();
    const playing = stereoService().play([dead, good]);
    await heard(seconds);
    note(`first sound after ${Math.round(performance.now() - began)} ms`);
    await playing;
    assert.strictEqual(stereoService().currentSound.url, good);
    await until(async () => !(await sockets(dead)));
  });

  test('a healthy first URL is the only one requested', async function (assert) {
    const spare = await file(30);
    await stereoService({ reconnect: { hedgeAfter: 5000 } }).play([
      await file(seconds, { delay: 300 }),
      spare,
    ]);
    assert.deepEqual(await requests(spare), []);
  });

  test('a cached sound whose URL has died gives way to the next, or names the cause', async function (assert) {
    const stereo = stereoService();
    const [main, mirror] = [await station(), await station()];
    await stereo.play([main, mirror], { live: true });
    stereo.stop();
    await set(main, { status: 404 });
    assert.strictEqual((await stereo.play([main, mirror])).sound.url, mirror);
    await heard();
    stereo.stop();
    await set(mirror, { status: 410 });
    assert.matches((await failureOf(stereo.play([main, mirror]))).message, /HTTP 4/);
    assert.deepEqual([stereo.isLoading, stereo.soundProxy(mirror).isErrored], [false, true]);
  });
});
