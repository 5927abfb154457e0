import { module, test } from 'qunit';
import { failureOf, namesIn, record, setupReal, stereoService, volumeOf } from '../helpers';
import { heard, heardOver, holding, until, wait } from '../helpers/ears';
import { file, hls, missing, requests, serve, set, sockets, station } from '../helpers/host';

const SOURCES = {
  NativeAudio: () => file(20),
  Howler: () => file(20),
  HLS: () => hls(20),
};
const xhr = { headers: { Authorization: 'Bearer t' } };

module('Playback | connections', function (hooks) {
  setupReal(hooks);

  test.each(
    'starts at a position, seeks, pauses, resumes and ends on',
    Object.keys(SOURCES),
    async function (assert, key) {
      const stereo = stereoService({ initialVolume: 40, defaultPlaybackSpeed: 1.5 });
      const log = record(stereo, 'audio-played', 'audio-paused', 'audio-ended');
      const { sound } = await stereo.play(await SOURCES[key](), {
        useConnections: key,
        position: 5000,
      });
      const element = await heard(20);
      assert.deepEqual(
        [sound.connectionKey, sound.isStream, volumeOf(element), element.playbackRate],
        [key, false, 0.4, 1.5],
      );
      assert.near(element.currentTime, 5.5, 0.6);
      stereo.position = 12_000;
      assert.near((await heard()).currentTime, 12.5, 0.6);
      stereo.pause();
      assert.deepEqual(await heardOver(), []);
      stereo.togglePause();
      await heard();
      stereo.position = 19_000;
      await until(() => log.at(-1).name === 'audio-ended');
      assert.deepEqual(namesIn(log), [
        'audio-played',
        'audio-paused',
        'audio-played',
        'audio-paused',
        'audio-ended',
      ]);
      assert.strictEqual(sound.position, 0);
      stereo.togglePause();
      assert.near((await heard()).currentTime, 0.5, 0.6, 'it plays again from the start');
    },
  );

  test.each('sends xhr headers on', Object.keys(SOURCES), async function (assert, key) {
    const url = await SOURCES[key]();
    await set(url, { auth: 'Bearer t' });
    assert.matches(
      (await failureOf(stereoService().play(url, { useConnections: key }))).message,
      /401/,
    );
    await stereoService().play(url, { useConnections: key, xhr });
    await heard(20);
    assert.deepEqual(stereoService().cachedErrors, [], 'a later success clears the error');
  });

  test('manifestOnly keeps headers from the segments', async function (assert) {
    const url = await hls(5, { allows: ['Authorization'] });
    await stereoService().play(url, { xhr: { ...xhr, manifestOnly: true } });
    const sent = (await requests(url)).filter(({ headers }) => headers.authorization);
    assert.deepEqual(
      sent.map((request) => request.url.split('/').pop()),
      ['index.m3u8'],
    );
  });

  test('the request leaves in the tick of the call, and loads of one URL share it', async function (assert) {
    const url = await file(20, { delay: 100 });
    const results = [stereoService().play(url), stereoService().load(url)];
    assert.deepEqual(
      holding().map(({ src, paused }) => [src, paused]),
      [[url, false]],
    );
    await Promise.all(results);
    await until(() => stereoService().percentLoaded === 100);
    assert.strictEqual((await requests(url)).length, 1);
  });

  test('the old sound plays until the new one can, and is never heard with it', async function (assert) {
    await stereoService().play(await file(20));
    const playing = stereoService().play([await missing(), await file(30, { delay: 900 })]);
    assert.deepEqual(
      (await heardOver(500)).map(({ duration }) => Math.round(duration)),
      [20],
    );
    const { failures } = await playing;
    assert.matches(failures[0].error, /404/);
    assert.deepEqual(
      (await heardOver()).map(({ duration }) => Math.round(duration)),
      [30],
    );
  });

  test('a pause from outside shows in isPlaying', async function (assert) {
    await stereoService().play(await file(20));
    (await heard()).pause();
    await until(() => !stereoService().isPlaying);
    assert.deepEqual(await heardOver(), []);
  });

  test.each(
    'a paused station stops downloading, and resumes live, in',
    ['mp3', 'aac'],
    async function (assert, live) {
      const url = await station({ live });
      const { sound } = await stereoService().play(url);
      await heard();
      assert.deepEqual([sound.isStream, sound.isSeekable, sound.duration], [true, false, Infinity]);
      sound.pause();
      await until(async () => !(await sockets(url)));
      sound.play();
      await heard();
      assert.strictEqual((await requests(url)).length, 2);
    },
  );

  test('a file that is only loaded stays silent at its place, and starts there', async function (assert) {
    const log = record(stereoService(), 'audio-played', 'audio-paused');
    const { sound } = await stereoService().load(await file(20), { position: 5000 });
    const hearing = heard(20, 1000).catch(() => false);
    assert.deepEqual([await hearing, namesIn(log), sound.isPlaying], [false, [], false]);
    assert.near(sound.position, 5000, 10);
    sound.play();
    assert.near((await heard()).played.start(0), 5, 0.1);
  });

  test('a station that is only loaded does not keep downloading', async function (assert) {
    const url = await station();
    const { sound } = await stereoService().load(url);
    await until(async () => !(await sockets(url)));
    assert.true(sound.isLoaded);
  });

  test('live HLS has dates and a window, stays at 1× at its edge, and rests when paused', async function (assert) {
    const url = await hls('live', { label: 'News' });
    const { sound } = await stereoService({ defaultPlaybackSpeed: 1.5 }).play(url);
    const element = await heard();
    await until(() => sound.id3TagMetadata.programDateTime);
    assert.deepEqual(
      [
        sound.isStream,
        sound.isLive,
        sound.isSeekable,
        element.playbackRate,
        sound.id3TagMetadata.title,
      ],
      [true, true, true, 1, 'News'],
    );
    assert.near(+sound.currentTime, Date.now() - 4000, 3000);
    assert.near(sound.endTime - sound.startTime, 10_000, 200);
    sound.rewind(4000);
    await until(async () => (await heard()).playbackRate === 1.5);
    sound.pause();
    const { position } = sound;
    await wait(300);
    const count = (await requests(url)).length;
    await wait(1200);
    assert.strictEqual((await requests(url)).length, count);
    sound.play();
    assert.near((await heard()).currentTime * 1000, position + 300, 600, 'it resumes where it was');
  });

  test('live HLS that has been on the air for a while goes on loading after a pause', async function (assert) {
    const { sound } = await stereoService().play(await hls('live', { since: Date.now() - 60_000 }));
    const element = await heard();
    sound.pause();
    const inHand = element.buffered.end(0);
    await wait(500);
    sound.play();
    await until(() => element.currentTime > inHand + 1, 20_000);
    assert.strictEqual(await heard(), element);
  });

  test('live HLS that was paused for longer than its window resumes at the edge', async function (assert) {
    const url = await hls('live');
    const { sound } = await stereoService().play(url);
    await heard();
    sound.pause();
    await set(url, { since: Date.now() - 60_000 });
    sound.play();
    await until(() => sound.position > 50_000);
    assert.ok(await heard());
  });

  test('HLS titles come from ID3 tags, when their audio is heard', async function (assert) {
    const url = await hls('live', { title: 'Blue', artist: 'Trio' });
    const { sound } = await stereoService().play(url);
    assert.deepEqual(await until(() => sound.nowPlaying), { artist: 'Trio', title: 'Blue' });
    const log = record(sound, 'audio-metadata-changed');
    const changedAt = Date.now();
    await set(url, { title: 'Green' });
    await until(() => log.length);
    assert.deepEqual(
      [log[0].old.title, sound.nowPlaying.title, navigator.mediaSession.metadata.title],
      ['Blue', 'Green', 'Green'],
    );
    assert.true(+sound.currentTime > changedAt - 2500, 'not while older audio plays');
  });

  test('with alwaysUseSingleAudioElement, one element makes all the sound', async function (assert) {
    const stereo = stereoService({ alwaysUseSingleAudioElement: true });
    const [a, b] = [await file(20), await serve('b.wav', { seconds: 30, notes: [440] })];
    await stereo.play(a, { position: 8000 });
    const element = await heard(20);
    await stereo.play(b);
    assert.strictEqual(await heard(30), element);
    await stereo.play(a);
    assert.strictEqual(await heard(20), element);
    assert.near(element.currentTime, 8.7, 0.8);
  });

  test("casting reads the browser's own interface without a receiver", async function (assert) {
    const stereo = stereoService();
    assert.false(stereo.isCastingAvailable);
    await stereo.play(await file(20));
    await stereo.showCastMenu();
    assert.deepEqual([stereo.isCasting, stereo.isPlaying], [false, true]);
  });
});
