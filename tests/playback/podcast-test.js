import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { test } from 'qunit';
import { eachApi, record, setupReal, stereoService, volumeOf } from '../helpers';
import { heard, heardOver, until, wait } from '../helpers/ears';
import { file, hanging, kill, missing, requests, serve, set, sockets } from '../helpers/host';

const SRT = '1\r\n00:00,0 --> 00:01,0\r\nCafé &hearts;\r\n\r\n2\r\n00:01,0 --> 00:09,0\r\nTwo\r\n';
const TITLES = ['Opening', 'Café talk', 'Goodbye'];
const titles = (sound) => sound.chapters.map(({ title }) => title);

eachApi('Playback | podcasts', function (hooks, api) {
  setupReal(hooks);

  test('cues follow the audio, whatever the file is called or served as', async function (assert) {
    const transcript = await serve('words', { text: SRT, encoding: 'latin1', type: 'image/png' });
    const log = record(stereoService(), 'audio-cue-changed');
    const url = await file(20);
    const { sound } = await stereoService().play(url, { transcript });
    await until(() => sound.cue?.text === 'Two');
    assert.true((await heard()).currentTime >= 1);
    assert.deepEqual([sound.cues[0].text, log.at(-1).cue], ['Café ♥', sound.cues[1]]);
    await stereoService().play(url, { transcript });
    assert.strictEqual((await requests(transcript)).length, 1, 'it is fetched once');
  });

  test('chapters stay with the episode when a mirror takes over', async function (assert) {
    const text = JSON.stringify({ chapters: [{ startTime: 0, title: 'One', url: 'notes' }] });
    const chapters = await serve('chapters.json', { text });
    const urls = [await file(600, { rate: 17_000 }), await file(600)];
    const stereo = stereoService();
    await stereo.play(urls, { chapters });
    await until(() => stereo.currentSound.chapter);
    await kill(urls[0], 404);
    await until(() => stereo.currentSound.url === urls[1], 30_000);
    assert.strictEqual(stereo.currentSound.chapter.url, new URL('notes', chapters).href);
  });

  if (api === 6) return;

  test.each(
    'chapters are read from inside',
    {
      'an MP3': { recording: 'chapters.mp3' },
      'an M4A': { recording: 'chapters.m4a', type: 'audio/mp4' },
      'a file whose host has no ranges': { recording: 'chapters.mp3', sized: false },
    },
    async function (assert, route) {
      const url = await serve(route.recording, route);
      const { sound } = await stereoService().play(url, { chapters: true, live: false });
      await until(() => sound.chapters.length);
      assert.deepEqual(titles(sound), TITLES);
      assert.deepEqual(
        sound.chapters.map(({ start }) => start),
        [0, 2000, 4000],
      );
    },
  );

  test('a long file with no chapters costs one short range', async function (assert) {
    const url = await file(3600);
    const log = record(stereoService(), 'audio-text-error');
    const { sound } = await stereoService().play(url, { chapters: true });
    const ranges = async () =>
      (await requests(url))
        .map(({ headers }) => headers.range)
        .filter((range) => /\d$/.test(range));
    await until(async () => (await ranges()).length);
    await wait(200);
    assert.deepEqual([await ranges(), sound.chapters, log], [['bytes=0-65535'], [], []]);
  });

  test.each(
    'the file and the cause are named, and the audio plays on, for',
    {
      'a missing file': [{ status: 404 }, /HTTP 404/],
      'a host without CORS': [{ text: SRT, cors: false }, /CORS/],
      'a web page': [{ text: '<html>Sign in</html>' }, /a web page/],
      'a file over 10 MB': [{ text: SRT, times: 200_000 }, /larger than 10 MB/],
      'an endless one': [{ seconds: 700, sized: false }, /larger than 10 MB/],
    },
    async function (assert, [route, cause]) {
      const transcript = await serve('words.srt', route);
      const log = record(stereoService(), 'audio-text-error', 'audio-load-error');
      const { sound } = await stereoService().play(await file(20), { transcript });
      const { url, error, sound: told } = await until(() => log[0]);
      assert.deepEqual(
        [url, error.includes(url), told === sound, log.length],
        [transcript, true, true, 1],
      );
      assert.matches(error, cause);
      assert.ok(await heard());
    },
  );

  test('a file that failed is tried again by the next play that names it', async function (assert) {
    const [url, transcript] = [await file(20), await missing()];
    const log = record(stereoService(), 'audio-text-error');
    const { sound } = await stereoService().play(url, { transcript });
    await until(() => log.length);
    await set(transcript, { status: 0, text: SRT });
    await stereoService().play(url, { transcript });
    assert.strictEqual(await until(() => sound.cues.length), 2);
  });

  test('a file that hangs holds nothing up, and a newer one ends its request', async function (assert) {
    const [url, slow] = [await file(20), await hanging()];
    const log = record(stereoService(), 'audio-text-error');
    const { sound } = await stereoService().play(url, { transcript: slow });
    await until(() => sockets(slow));
    await stereoService().play(url, { transcript: await serve('a.srt', { text: SRT }) });
    await until(async () => sound.cues.length && !(await sockets(slow)));
    assert.deepEqual(log, []);
  });

  test("the audio's headers go to its own host alone", async function (assert) {
    const xhr = { headers: { Authorization: 'Bearer secret' } };
    const transcript = await serve('a.srt', { text: SRT, auth: 'Bearer secret' });
    const elsewhere = await serve('b.srt', { text: SRT });
    const chapters = elsewhere.replace('127.0.0.1', 'localhost');
    const { sound } = await stereoService().play(await file(5, { auth: 'Bearer secret' }), {
      xhr,
      transcript,
      chapters,
    });
    await until(() => sound.cues.length && sound.chapters.length);
    assert.strictEqual((await requests(elsewhere))[0].headers.authorization, undefined);
  });

  test('a fade and the sleep timer keep time by the audio when timers are held back', async function (assert) {
    const stereo = stereoService();
    await stereo.play(await file(30));
    const element = await heard();
    const restore = useEnvironment({ setTimer() {} });
    try {
      await stereo.fade(50, 500);
      assert.strictEqual(volumeOf(element), 0.5);
      stereo.sleepAfter(1500);
      await until(() => element.volume < 0.25 || element.paused);
      await until(() => !stereo.isPlaying);
    } finally {
      restore();
    }
    assert.deepEqual([await heardOver(), volumeOf(element), stereo.sleepsIn], [[], 0.5, undefined]);
  });

  test('the sleep timer stops a gapless queue, though it is set just before the join', async function (assert) {
    const { queue } = stereoService();
    for (const url of [await file(3), await file(3)]) queue.add(url);
    await queue.play();
    const log = record(stereoService(), 'audio-ended');
    await until(() => stereoService().position > 1000);
    stereoService().sleepAfter('sound');
    await until(() => log.length);
    assert.deepEqual(
      [await heardOver(), queue.index, stereoService().sleepsIn],
      [[], 0, undefined],
    );
    await queue.next();
    assert.strictEqual((await heard()).volume, 1);
  });

  test('a device that is not there is named, and changes nothing', async function (assert) {
    const stereo = stereoService();
    await stereo.play(await file(20));
    const { error } = console;
    console.error = (message) => assert.step(message);
    try {
      stereo.outputDevice = 'attic';
      await until(() => stereo.outputDevice === '');
    } finally {
      console.error = error;
    }
    assert.verifySteps(['outputDevice "attic":']);
    assert.ok(await heard());
  });
});
