import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { setTimer } from 'ember-stereo/-private/utils/async';
import { module, test } from 'qunit';
import { namesIn, playsTo, record, setupReal, stereoService } from '../helpers';
import { setupCastSdk, startCast } from '../helpers/casting';
import { openTab, setupDownloads } from '../helpers/downloads';
import { heard, heardOver, holding, until, wait } from '../helpers/ears';
import { cut, file, hls, kill, serve, station } from '../helpers/host';
import { recorded, recordedModule } from '../helpers/recorder';
import { isWebKit, note } from '../helpers/runner';

/** Of a file of 20 s, this leaves seconds 6 to 8. */
const TRIM = { skipStart: 6000, skipEnd: 12_000 };
const noise = (from = 0) => serve('part.mp3', { noise: true, from, seconds: 20 });
const ended = (stereo) => new Promise((resolve) => stereo.one('audio-ended', resolve));

/** Follows the clocks of the elements that play. Gives the first and the last second seen. */
function followPlayed() {
  const span = { first: Infinity, last: 0 };
  const clocks = new Map();
  const timer = setInterval(() => {
    for (const element of holding()) {
      const { paused, currentTime } = element;
      const step = currentTime - clocks.get(element);
      clocks.set(element, currentTime);
      // WebKitGTK's clock takes a first small step with no audio.
      if (paused || !(step > 0 && step < 1) || (isWebKit && currentTime < 0.02)) continue;
      span.first = Math.min(span.first, currentTime);
      span.last = Math.max(span.last, currentTime);
    }
  }, 4);
  return () => {
    clearInterval(timer);
    note(`played from ${span.first.toFixed(3)} s to ${span.last.toFixed(3)} s`);
    return span;
  };
}

async function assertTrimmed(assert, stereo, play) {
  const log = record(stereo, 'audio-paused', 'audio-ended');
  const played = followPlayed();
  await Promise.all([ended(stereo), play()]);
  assert.deepEqual(await heardOver(), []);
  const { first, last } = played();
  assert.true(first > 5.9, 'no intro');
  assert.true(last > 6 && last < 19, 'it played, and stopped short of its real end');
  assert.deepEqual(namesIn(log), ['audio-paused', 'audio-ended']);
}

module('Playback | own options', function (hooks) {
  setupReal(hooks);

  test.each(
    'intro and outro are left out, twice, of',
    {
      'a file': [() => file(20), {}],
      'a file at 2×': [() => file(20), { speed: 2 }],
      'a file in Media Source': [() => file(20), { gapless: true }],
      'a file in howler': [() => file(20), { useConnections: ['Howler'] }],
    },
    async function (assert, [source, options]) {
      const [stereo, url] = [stereoService(), await source()];
      await assertTrimmed(assert, stereo, () => stereo.play(url, { ...TRIM, ...options }));
      await assertTrimmed(assert, stereo, () => stereo.togglePause());
    },
  );

  test('HLS starts past its intro', async function (assert) {
    const [stereo, url] = [stereoService(), await hls(10)];
    const played = followPlayed();
    await stereo.play(url, { skipStart: 6000 });
    await playsTo(6500);
    assert.true(played().first > 5.9);
  });

  test("the outro is left out while a hidden page's timers do not run", async function (assert) {
    const [stereo, url] = [stereoService(), await file(20)];
    const restore = useEnvironment({ setTimer: (ms, ...rest) => setTimer(ms + 60_000, ...rest) });
    await assertTrimmed(assert, stereo, () => stereo.play(url, TRIM)).finally(restore);
  });

  test('a crossfade and a speed keep to both', async function (assert) {
    const stereo = stereoService();
    stereo.queue.crossfade = 800;
    stereo.queue.add(await file(20), { ...TRIM, speed: 1.5 });
    stereo.queue.add(await file(30), { skipStart: 7000, speed: 2 });
    const played = followPlayed();
    await stereo.queue.play();
    assert.strictEqual((await heard(30)).playbackRate, 2);
    await until(() => stereo.queue.index === 1);
    assert.true(played().first > 5.9);
    assert.deepEqual(
      (await heardOver()).map(({ duration }) => Math.round(duration)),
      [30],
    );
  });

  test('an outage neither rewinds nor loses the outro', async function (assert) {
    const pauses = [];
    const stereo = stereoService({ rewindAfterPause: (ms) => pauses.push(ms) });
    const url = await file(600, { rate: 20_000 });
    await Promise.all([
      ended(stereo),
      stereo
        .play(url, { skipStart: 100_000, skipEnd: 492_000, gapless: true })
        .then(() => cut(url)),
    ]);
    assert.deepEqual([pauses, await heardOver()], [[], []]);
  });

  test.each(
    'a station starts live in spite of an intro:',
    {
      plain: [station, {}],
      recording: [station, { useConnections: ['Icecast'] }],
      HLS: [() => hls('live'), {}],
    },
    async function (assert, [source, options]) {
      const stereo = stereoService();
      await stereo.play(await source(), { skipStart: 1000, skipEnd: 1000, ...options });
      await heard();
      assert.true(stereo.currentSound.isLive);
      assert.near(stereo.currentSound.behindLive ?? 0, 0, 3000);
    },
  );

  module('of a download', function (hooks) {
    setupDownloads(hooks);

    test('intro and outro are left out', async function (assert) {
      const [stereo, url] = [openTab(), await file(20)];
      await stereo.downloads.add(url);
      await kill(url);
      await assertTrimmed(assert, stereo, () => stereo.play(url, TRIM));
    });
  });

  module('in a cast', function (hooks) {
    setupCastSdk(hooks);
    hooks.afterEach(() => localStorage.removeItem('ember-stereo:positions'));

    test('intro and outro are left out, twice', async function (assert) {
      const stereo = stereoService({ rememberPositions: true });
      const url = await serve('tone.wav', { seconds: 20, notes: [440] });
      await stereo.prewarmConnection('Chromecast');
      await startCast(stereo);
      await assertTrimmed(assert, stereo, () => stereo.play(url, { ...TRIM, speed: 2 }));
      assert.true(stereo.progressOf(url).isFinished);
      await assertTrimmed(assert, stereo, () => stereo.togglePause());
    });

    test('a station plays in spite of an intro', async function (assert) {
      const stereo = stereoService();
      await stereo.prewarmConnection('Chromecast');
      await startCast(stereo);
      await stereo.play(await station(), { skipStart: 60_000 });
      assert.strictEqual(await heard(), this.tv.element);
    });
  });

  recordedModule('at the speakers', function () {
    test.each(
      'no intro is heard, and little outro, with gapless',
      [false, true],
      async function (assert, gapless) {
        const [stereo, url] = [stereoService(), await noise()];
        const { seams, heard: length } = await recorded(async () => {
          await Promise.all([ended(stereo), stereo.play(url, { ...TRIM, gapless })]);
          await wait(500);
        });
        note(`${length - 2000} ms of the outro were heard`);
        assert.true(
          seams.every(({ skip }) => Math.abs(skip) < 1000),
          'it never jumps from an intro',
        );
        assert.near(length, 2500, 1000);
      },
    );

    test('a join goes from the outro of one file to the end of the next intro', async function (assert) {
      const stereo = stereoService();
      stereo.queue.add(await noise(), TRIM);
      stereo.queue.add(await noise(1), { skipStart: 12_000 });
      const { skip } = await recorded(async () => {
        await stereo.queue.play();
        await until(() => stereo.queue.index === 1, 30_000);
        await playsTo(13_000);
      });
      assert.near(skip, 5000, 1000, 'from second 8 of the noise to second 13');
    });
  });
});
