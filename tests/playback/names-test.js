import { module, test } from 'qunit';
import { eachApi, failureOf, long, record, setupReal, stereoService } from '../helpers';
import { causeOf, closeTab, equals, openTab, setupDownloads, stored } from '../helpers/downloads';
import { heard, until, wait } from '../helpers/ears';
import { command, cut, file, hls, kill, requests, serve, set, slowly } from '../helpers/host';
import { acceptToken, episode, EPISODE_SECONDS, hasNginx, logged } from '../helpers/nginx';
import { recorded, recordedModule } from '../helpers/recorder';

const NAME = 'episode:1';
const TROUBLE = ['audio-paused', 'audio-load-error', 'audio-reconnecting'];

/** An app whose member has a token. `expire` makes the host want the next one. */
function member(stereo, url) {
  const app = { asked: [], token: 'one' };
  app.expire = (more) => set(url, { auth: (app.token += '+'), ...more });
  stereo.resolveAudio = async (_, { reason }) => {
    app.asked.push(reason);
    return { url, xhr: { headers: { Authorization: app.token } } };
  };
  return app;
}

/** An app that gives the first address, and the second from the first retry on. */
function moving(stereo, first, second) {
  const asked = [];
  stereo.resolveAudio = async (_, { reason }) => {
    asked.push(reason);
    return { url: asked.includes('retry') ? second : first };
  };
  return asked;
}

eachApi('Playback | names', function (hooks) {
  setupReal(hooks);
  setupDownloads(hooks);

  test('a name that nothing resolves says so', async function (assert) {
    const stereo = openTab();
    assert.matches((await failureOf(stereo.play(NAME))).message, /episode:1.*resolveAudio/);
    assert.matches(await causeOf(stereo.downloads.add(NAME)), /episode:1.*resolveAudio/);
  });

  test.each(
    'an address that has expired before the play is renewed:',
    { 'with CORS': true, 'without CORS': false },
    async function (assert, cors) {
      const stereo = stereoService();
      const asked = moving(stereo, await file(30, { status: 403, cors }), await file(30, { cors }));
      const { sound } = await stereo.play(NAME);
      await heard(30);
      assert.deepEqual([asked, sound.url], [['play', 'retry'], NAME]);
    },
  );

  test('a token that expires in mid-episode is renewed unseen', async function (assert) {
    const stereo = stereoService();
    const url = await file(600, { auth: 'one', rate: 60_000 });
    const app = member(stereo, url);
    const log = record(stereo, ...TROUBLE);
    await stereo.play(NAME);
    await app.expire({ rate: 0 });
    await cut(url);
    stereo.position = 400_000;
    await until(() => stereo.position > 400_500);
    assert.deepEqual([app.asked, log], [['play', 'retry'], []]);
  });

  test('a signed URL that expires in mid-episode is renewed', async function (assert) {
    const stereo = stereoService();
    const [first, second] = [await file(600, slowly(17_000)), await file(600)];
    const asked = moving(stereo, first, second);
    const log = record(stereo, 'audio-paused', 'audio-load-error');
    await stereo.play(NAME);
    await until(() => stereo.position > 2000);
    await kill(first, 403);
    await until(async () => (await heard()).src.startsWith(second), 30_000);
    assert.true(stereo.position > 1500, `it goes on at ${stereo.position} ms`);
    assert.deepEqual([asked[1], stereo.currentSound.url, log], ['retry', NAME, []]);
  });

  test('HLS goes on with a new token, and skips no segment', async function (assert) {
    const stereo = stereoService({
      connections: [{ name: 'HLS', config: { maxBufferLength: 3, maxMaxBufferLength: 3 } }],
    });
    const url = await hls(600, { auth: 'one' });
    const app = member(stereo, url);
    const log = record(stereo, 'audio-paused', 'audio-load-error');
    await stereo.play(NAME);
    await app.expire();
    await until(() => stereo.position > 7000, 30_000);
    const served = (await requests(url)).filter(
      ({ headers }) => headers.authorization === app.token,
    );
    const numbers = served.flatMap((one) => /(\d+)\.aac/.exec(one.url)?.[1] ?? []).map(Number);
    assert.deepEqual([app.asked, log], [['play', 'retry'], []]);
    assert.strictEqual(stereo.currentSound.audioElement.buffered.length, 1, `from ${numbers}`);
  });

  test.each(
    'a dead mirror gives way to the next:',
    { 'in a plain element': false, 'through Media Source': true },
    async function (assert, gapless) {
      const stereo = stereoService();
      const urls = [await file(600, slowly(17_000)), await file(600)];
      let answers = 0;
      stereo.resolveAudio = () => ({ url: urls.map((url) => `${url}?secret=${++answers}`) });
      await stereo.play(NAME, { gapless });
      await kill(urls[0]);
      stereo.position = 400_000;
      await until(async () => (await heard(600, 30_000)).currentTime > 400.5, 30_000);
      assert.true((await requests(urls[1])).length > 0);
      assert.strictEqual(stereo.currentSound.url, NAME);
    },
  );

  test("a transcript on the audio's origin, and its own chapters, get the token", async function (assert) {
    const stereo = stereoService();
    const url = await serve('show.mp3', { recording: 'chapters.mp3', auth: 'one' });
    const text = 'WEBVTT\n\n00:00.000 --> 00:09.000\nHello';
    const transcript = await serve('show.vtt', { text, auth: 'one' });
    member(stereo, url);
    const { sound } = await stereo.play(NAME, { chapters: true, transcript });
    await until(() => sound.chapters.length && sound.cues.length);
    assert.strictEqual(sound.cues[0].text, 'Hello');
  });

  test('a download outlasts its token and a reload, and stores no address', async function (assert) {
    const first = openTab();
    const target = await file(120, { rate: 200_000, auth: 'one' });
    const url = await serve('go.mp3', { status: 302, location: target, auth: 'one' });
    member(first, url);
    first.downloads.add(NAME).catch(() => {});
    await until(() => first.downloads.find(NAME)?.bytes);
    await closeTab(first);
    const { records, bytes: part } = await stored();
    assert.notOk(/127\.0\.0\.1|"one"/.test(JSON.stringify(records)), JSON.stringify(records));

    const moved = await file(120, { auth: 'one', longestRange: 300_000, rate: 1_000_000 });
    const again = openTab();
    const app = member(again, moved);
    await until(() => again.downloads.find(NAME)?.bytes > part.length);
    await app.expire();
    await until(() => again.downloads.find(NAME).status === 'done');
    assert.deepEqual(app.asked, ['download', 'retry']);
    assert.true((await requests(moved)).every(({ headers }) => /^bytes=[1-9]/.test(headers.range)));
    const whole = new Uint8Array(await (await fetch(await file(120))).arrayBuffer());
    assert.true(equals((await stored()).bytes, whole));

    again.resolveAudio = () => Promise.reject(new Error('There is no network'));
    await again.play(NAME);
    await heard(120);
  });

  test('a download uses the first mirror that answers, and refuses a playlist', async function (assert) {
    const stereo = openTab();
    const urls = {
      [NAME]: [await file(5, { status: 503 }), await file(5)],
      'show:2': await hls(5),
    };
    stereo.resolveAudio = (name) => ({ url: urls[name] });
    assert.strictEqual((await stereo.downloads.add(NAME)).url, NAME);
    assert.matches(await causeOf(stereo.downloads.add('show:2')), /HLS playlist/);
  });

  test('a station list behind a name gets its token', async function (assert) {
    const stereo = stereoService();
    const entry = await file(30, { auth: 'one' });
    member(stereo, await serve('list.m3u', { text: entry, auth: 'one' }));
    const { sound } = await stereo.play('station:1');
    await heard(30);
    assert.strictEqual(sound.url, 'station:1');
    assert.deepEqual(await command('takeFaults'), []);
  });
});

module.if(long('Playback | names on nginx'), hasNginx, function (hooks) {
  setupReal(hooks);

  test.each(
    'half an hour plays through a signature that keeps expiring:',
    { 'in a plain element': false, 'through Media Source': true },
    async function (assert, gapless) {
      const stereo = stereoService();
      const url = await episode('mp3', { folder: 'signed' });
      let token = 0;
      const expire = () => acceptToken(`t${++token}`);
      stereo.resolveAudio = async () => ({ url: `${url}?token=t${token}` });
      const log = record(stereo, 'audio-load-error', 'audio-ended');
      await expire();
      await stereo.play(NAME, { gapless });
      for (const position of [1500_000, 600_000, EPISODE_SECONDS * 1000 - 3000]) {
        await expire();
        stereo.position = position;
        await until(() => stereo.position > position + 500, 30_000);
      }
      await until(() => log.length);
      assert.deepEqual(
        log.map(({ name }) => name),
        ['audio-ended'],
      );
      const statuses = (await logged(url)).map(({ status }) => status);
      assert.true(!gapless || statuses.includes(206), `nginx answered ${statuses}`);
    },
  );
});

recordedModule('Playback | names', function (hooks) {
  setupReal(hooks);

  test('a token that expires costs nothing that can be heard', async function (assert) {
    const stereo = stereoService();
    const url = await file(600, { noise: true, auth: 'one', rate: 24_000 });
    const app = member(stereo, url);
    await stereo.play(NAME);
    await until(() => stereo.position > 2000);
    const { skip } = await recorded(async () => {
      await app.expire();
      await cut(url);
      await wait(7000);
    });
    assert.near(skip, 0, 10);
    assert.deepEqual(app.asked, ['play', 'retry']);
  });

  test('nor does a signed URL that expires', async function (assert) {
    const stereo = stereoService();
    const [first, second] = [
      await file(600, { noise: true, rate: 24_000 }),
      await file(600, { noise: true }),
    ];
    const asked = moving(stereo, `${first}?token=1`, `${second}?token=2`);
    const log = record(stereo, ...TROUBLE);
    await stereo.play(NAME);
    await until(() => stereo.position > 2000);
    const { skip } = await recorded(async () => {
      await kill(first, 403);
      await wait(7000);
    });
    assert.near(skip, 0, 10);
    assert.deepEqual([asked, log], [['play', 'retry'], []]);
  });

  test('in a plain element, it skips nothing and shows no outage', async function (assert) {
    const stereo = stereoService();
    const first = await file(600, { noise: true, rate: 24_000 });
    const second = await file(600, { noise: true });
    moving(stereo, first, second);
    const log = record(stereo, ...TROUBLE);
    await stereo.play(NAME);
    await until(() => stereo.position > 4000, 40_000);
    const { skip } = await recorded(async () => {
      await kill(first, 403);
      await until(async () => (await heard()).src.startsWith(second), 30_000);
      await wait(1500);
    });
    assert.near(skip, 0, 150);
    assert.deepEqual(log, []);
  });
});
