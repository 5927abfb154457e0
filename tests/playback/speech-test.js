import { module, test } from 'qunit';
import {
  eachApi,
  long,
  namesIn,
  playsTo,
  record,
  setupReal,
  stereoService,
  volumeOf,
} from '../helpers';
import { next, setupCastSdk, startCast } from '../helpers/casting';
import { setupDownloads } from '../helpers/downloads';
import { heard, holding, until } from '../helpers/ears';
import { cut, hls, kill, requests, serve, set, station } from '../helpers/host';
import { episode, EPISODE_SECONDS, hasNginx, logged } from '../helpers/nginx';
import { setupPlayed } from '../helpers/played';
import { recorded, recordedModule } from '../helpers/recorder';
import { isWebKit, note } from '../helpers/runner';
import { isWithinPause, noise, skippedBy, talk } from '../helpers/speech';

const FORMATS = ['mp3', 'm4a', 'opus', 'ogg', 'flac'];
const BOTH = { trimSilence: true, evenLoudness: true };
const NEITHER = { trimSilence: false, evenLoudness: false };
const SEEK_EVENTS = ['audio-position-will-change', 'audio-will-fast-forward', 'audio-will-rewind'];

const switchedOn = (switches, config) => Object.assign(stereoService(config), switches);
const trimsMore = (stereo, from = stereo.timeSaved) => until(() => stereo.timeSaved > from, 30_000);
const decibelsOf = (element) => 20 * Math.log10(element.volume);

eachApi('Playback | speech', function (hooks, api) {
  setupReal(hooks);
  setupDownloads(hooks);
  setupCastSdk(hooks);

  test.each(
    'pauses are seeked over, and nothing shows it',
    api === 5 ? FORMATS : ['mp3'],
    async function (assert, format) {
      const stereo = switchedOn({ trimSilence: true });
      await stereo.play(await talk({}, format));
      const element = await heard();
      const log = record(stereo, ...SEEK_EVENTS, 'audio-paused', 'audio-played');
      const spinners = [];
      element.addEventListener('seeking', () => {
        const { isBuffering, isLoading } = stereo.currentSound;
        spinners.push(isBuffering || isLoading);
      });
      await trimsMore(stereo);
      await playsTo(stereo.position + 400);
      stereo.pause();

      const skipped = skippedBy(element);
      assert.true(skipped.length > 0);
      assert.true(skipped.every(isWithinPause), `it skipped ${skipped}`);
      const seconds = skipped.reduce((sum, [from, to]) => sum + to - from, 0);
      assert.near(stereo.timeSaved, 1000 * seconds, 150);
      assert.deepEqual([...new Set(spinners)], [false]);
      assert.deepEqual(namesIn(log), ['audio-paused']);
    },
  );

  test('a switch that comes on moves a playing file to the reader, at its place', async function (assert) {
    const stereo = stereoService();
    const url = await talk();
    await stereo.play(url, { position: 7000 });
    assert.strictEqual((await heard()).src, url);
    const log = record(
      stereo,
      ...SEEK_EVENTS,
      'audio-paused',
      'audio-played',
      'audio-reconnecting',
    );
    stereo.trimSilence = true;
    await trimsMore(stereo);
    const [element] = holding();
    assert.true(element.played.start(0) >= 7, `it went on at ${element.played.start(0)}`);
    assert.deepEqual(namesIn(log), []);
  });

  test('a switch that comes on and goes off acts on what is buffered, with no request', async function (assert) {
    const stereo = stereoService();
    const url = await talk({ seconds: 20 });
    stereo.queue.add(url);
    await stereo.queue.play();
    const element = await heard();
    await until(() => stereo.currentSound.percentLoaded === 100);
    stereo.trimSilence = true;
    await trimsMore(stereo);
    stereo.trimSilence = false;
    const { timeSaved } = stereo;
    stereo.playbackSpeed = 3;
    await playsTo(stereo.position + 3600);
    assert.strictEqual(stereo.timeSaved, timeSaved);
    assert.deepEqual(holding(), [element]);
    assert.strictEqual((await requests(url)).length, 1);
  });

  test('what is trimmed counts as heard, and takes no time', async function (assert) {
    const stereo = switchedOn({ trimSilence: true });
    const log = record(stereo, 'audio-listened', 'audio-milestone', 'audio-ended');
    const all = (name) => log.filter((event) => event.name === name);
    await stereo.play(await talk({ seconds: 7 }));
    stereo.sleepAfter(60_000);
    await until(() => all('audio-ended').length, 30_000);

    const sum = (valueOf) => all('audio-listened').reduce((total, one) => total + valueOf(one), 0);
    assert.true(stereo.timeSaved > 0);
    assert.near(
      sum(({ from, to }) => to - from),
      7000,
      400,
    );
    assert.near(
      sum(({ elapsed }) => elapsed),
      7000 - stereo.timeSaved,
      400,
    );
    assert.near(60_000 - stereo.sleepsIn, 7000 - stereo.timeSaved, 600, 'the sleep timer');
    assert.deepEqual(
      all('audio-milestone').map(({ percent }) => percent),
      [25, 50, 75, 95],
    );
  });

  test('a chapter and an outro that end within a pause still end', async function (assert) {
    const stereo = switchedOn({ trimSilence: true });
    const ends = record(stereo, 'audio-ended');
    const chapters = [0, 2800].map((start) => ({ start, title: `At ${start}` }));
    await stereo.play(await talk(), { chapters, position: 1000, skipEnd: 30_000 - 6300 });
    await until(() => stereo.currentSound.chapter);
    stereo.sleepAfter('chapter');
    await until(() => !stereo.isPlaying);
    assert.true(stereo.position >= 2800, `it slept at ${stereo.position}`);
    assert.deepEqual(ends, []);
    stereo.position = 5000;
    stereo.currentSound.play();
    await until(() => ends.length);
    assert.strictEqual(ends.length, 1);
  });

  test.each(
    'audio that the page cannot read plays as it is, and the service knows',
    {
      'no CORS': () => talk({ cors: false }),
      'a station': () => station(),
      HLS: () => hls(10),
      WAV: () => serve('tone.wav', { seconds: 10, notes: [440] }),
    },
    async function (assert, urlOf) {
      const stereo = switchedOn(BOTH);
      assert.deepEqual(stereo._speechSupport(), BOTH);
      await stereo.play(await urlOf());
      assert.strictEqual(volumeOf(await heard()), 1);
      assert.deepEqual(stereo._speechSupport(), NEITHER);
      await stereo.play(await talk());
      assert.deepEqual(stereo._speechSupport(), BOTH);
    },
  );

  test('a file without CORS stays on its element when a switch comes on', async function (assert) {
    const stereo = stereoService();
    await stereo.play(await talk({ cors: false }));
    const element = await heard();
    stereo.evenLoudness = true;
    await until(() => !stereo._speechSupport().evenLoudness);
    assert.strictEqual(await heard(), element);
  });

  test('an element that the browser is casting is not replaced', async function (assert) {
    const stereo = stereoService();
    await stereo.play(await talk(), { position: 7000 });
    const element = await heard();
    element.webkitCurrentPlaybackTargetIsWireless = true;
    stereo.trimSilence = true;
    await playsTo(stereo.position + 1000);
    assert.deepEqual(holding(), [element]);
    delete element.webkitCurrentPlaybackTargetIsWireless;
    await trimsMore(stereo);
  });

  test('a cast plays as it is, and the switches act again after it', async function (assert) {
    const stereo = switchedOn(BOTH);
    await stereo.play(await talk(), {
      position: 7000,
      castUrl: await serve('t.wav', { seconds: 30, notes: [440] }),
    });
    await stereo.prewarmConnection('Chromecast');
    await startCast(stereo);
    await until(() => !stereo._speechSupport().trimSilence);
    stereo.stopCasting();
    await next(stereo, 'audio-cast-disconnected');
    await trimsMore(stereo);
    assert.deepEqual(stereo._speechSupport(), BOTH);
  });

  test('a download is trimmed with its host gone', async function (assert) {
    const stereo = switchedOn(BOTH, { downloads: true });
    const url = await talk({ seconds: 10 });
    await stereo.downloads.add(url);
    await kill(url);
    await stereo.play(url, { position: 1500 });
    await trimsMore(stereo);
    assert.true(stereo.isPlaying);
  });

  test('a file behind a header is trimmed through an outage and a seek, at 2×', async function (assert) {
    const stereo = switchedOn(BOTH);
    const url = await talk({ seconds: 120, rate: 100_000, auth: 'Bearer a' });
    await stereo.play(url, { xhr: { headers: { Authorization: 'Bearer a' } } });
    stereo.playbackSpeed = 2;
    const element = await heard();
    await cut(url);
    await set(url, { rate: 0 });
    await trimsMore(stereo);
    await playsTo(stereo.position + 300);
    stereo.position = 106_000;
    await trimsMore(stereo);
    await playsTo(stereo.position + 300);
    const trims = skippedBy(element).filter(([from, to]) => to - from < 50);
    assert.true(trims.length >= 2);
    assert.true(trims.every(isWithinPause), `it skipped ${trims}`);
  });

  test('other formats are turned down by the element, each item by its own gain', async function (assert) {
    const stereo = switchedOn({ evenLoudness: true, volume: 50 });
    const urls = [await noise(4, { seconds: 3 }, 'm4a'), await noise(-10, {}, 'm4a')];
    for (const url of urls) stereo.queue.add(url);
    await stereo.queue.play();
    const element = await heard();
    await until(() => element.volume < 0.4);
    assert.near(decibelsOf(element), -6 - 8, 1);
    await until(() => stereo.currentSound.url === urls[1]);
    assert.strictEqual(
      volumeOf(stereo.currentSound.audioElement),
      0.5,
      'a soft one stays as it is',
    );
    assert.strictEqual(stereo.volume, 50);
  });

  test('a tag wins over the measure, an album gain over a track gain, and off undoes it', async function (assert) {
    const stereo = switchedOn({ evenLoudness: true });
    const tags = { REPLAYGAIN_TRACK_GAIN: '-3 dB', REPLAYGAIN_ALBUM_GAIN: '-12 dB' };
    await stereo.play(await noise(-10, { tags, channels: 2 }, 'flac'));
    const element = await heard();
    await until(() => element.volume < 1);
    assert.near(decibelsOf(element), -10, 0.1);
    stereo.evenLoudness = false;
    await until(() => volumeOf(element) === 1);
  });

  test('a crossfade and an item that is not to be gapless are trimmed too', async function (assert) {
    const stereo = switchedOn(BOTH);
    const urls = [await talk({ seconds: 5 }), await talk()];
    stereo.queue.crossfade = 500;
    for (const url of urls) stereo.queue.add(url, { gapless: false });
    await stereo.queue.play();
    await trimsMore(stereo);
    await until(() => stereo.currentSound.url === urls[1]);
    await trimsMore(stereo);
    assert.true(stereo.isPlaying);
  });
});

module.if('Playback | speech from nginx', hasNginx, function (hooks) {
  setupReal(hooks);
  const secondsPlayed = setupPlayed(hooks);

  test(long('half an hour with no pause is all heard, and fetched once'), async function (assert) {
    assert.timeout((EPISODE_SECONDS * 1000) / 4);
    const stereo = switchedOn({ ...BOTH, playbackSpeed: 16 });
    const log = record(stereo, 'audio-reconnecting', 'audio-load-error', 'audio-ended');
    const url = await episode('mp3');
    await stereo.play(url);
    await until(() => log.length, (EPISODE_SECONDS * 1000) / 4);
    assert.deepEqual([namesIn(log), stereo.timeSaved], [['audio-ended'], 0]);
    assert.near(secondsPlayed(), EPISODE_SECONDS, 2);
    const starts = (await logged(url)).map(({ range }) => Number(/\d+|$/.exec(range)[0]));
    assert.deepEqual(
      starts,
      [...new Set(starts)].sort((a, b) => a - b),
      'no request goes back',
    );
  });
});

// A busy machine lengthens a silence, so those are printed here.
recordedModule('Playback | speech', function (hooks) {
  setupReal(hooks);
  /** Milliseconds that a seam may measure though nothing is lost. GStreamer plays whole frames. */
  const SLACK = isWebKit ? 60 : 30;
  const hear = (stereo, ms) => recorded(() => playsTo(stereo.position + ms));

  test('a trim leaves out nothing but the pause', async function (assert) {
    const stereo = switchedOn({ trimSilence: true });
    await stereo.play(await talk());
    await heard();
    const { seams } = await hear(stereo, 7500);
    const pauses = seams.filter(({ skip }) => skip > 1000);
    assert.true(pauses.length >= 2);
    assert.true(stereo.timeSaved > 0);
    for (const { skip } of pauses) assert.near(skip, 1500, SLACK);
  });

  test('a soft MP3 and a loud one are heard level, also after a seek', async function (assert) {
    const stereo = switchedOn({ evenLoudness: true });
    for (const [level, channels, target] of [
      [-18, 1, -19],
      [5, 2, -19],
    ]) {
      await stereo.play(await noise(level, { channels, seconds: 200 }));
      await playsTo(4000);
      const start = await hear(stereo, 700);
      stereo.position = 150_000;
      await heard();
      const later = await hear(stereo, 500);
      note(`${level} dB is heard at ${start.level} and ${later.level}`);
      for (const one of [start, later]) assert.near(one.level, target, 1.5);
    }
  });

  test('a tag that asks for too much does not clip', async function (assert) {
    const stereo = switchedOn({ evenLoudness: true });
    await stereo.play(await noise(-3, { tags: { REPLAYGAIN_TRACK_GAIN: '+20 dB' } }));
    await playsTo(2500);
    const { level, peak } = await hear(stereo, 1500);
    assert.true(level > -14, `it is raised to ${level}`);
    assert.true(peak < -0.5, `its peak is ${peak}`);
  });

  test('a switch changes the level of a buffered MP3, and loses nothing', async function (assert) {
    const stereo = stereoService();
    await stereo.play(await noise(-14), { gapless: true });
    await heard();
    for (const [isOn, target] of [
      [true, -19],
      [false, -29],
    ]) {
      const { skip } = await recorded(async () => {
        stereo.evenLoudness = isOn;
        await playsTo(stereo.position + 4000);
      });
      assert.near(skip, 0, SLACK);
      assert.near((await hear(stereo, 400)).level, target, 1.5);
    }
  });

  test('a soft MP3 on a plain element is raised when the switch comes on', async function (assert) {
    const stereo = stereoService();
    await stereo.play(await noise(-14));
    await heard();
    const { skip } = await recorded(async () => {
      stereo.evenLoudness = true;
      await playsTo(stereo.position + 4000);
    });
    assert.near(skip, 0, 200);
    assert.near((await hear(stereo, 400)).level, -19, 1.5);
  });

  test("an album's gapless tracks keep their difference", async function (assert) {
    const stereo = switchedOn({ evenLoudness: true });
    const tags = { REPLAYGAIN_ALBUM_GAIN: '+7 dB' };
    const urls = [
      await noise(-9, { tags, seconds: 5, from: 0 }),
      await noise(-15, { tags, seconds: 5, from: 5 }),
    ];
    for (const url of urls) stereo.queue.add(url);
    await stereo.queue.play();
    await playsTo(2200);
    const first = await hear(stereo, 400);
    const join = await recorded(() =>
      until(() => stereo.currentSound.url === urls[1]).then(() => playsTo(300)),
    );
    const second = await hear(stereo, 400);
    assert.near(first.level, -15 - 9 + 6, 1);
    assert.near(first.level - second.level, 6, 0.5);
    assert.near(join.skip, 0, SLACK);
  });
});
