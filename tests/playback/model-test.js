import fc from 'fast-check';
import { test } from 'qunit';
import { eachApi, setupReal, stereoService } from '../helpers';
import { heardOver, holding, until, wait } from '../helpers/ears';
import { cut, file, freeze, hls, missing, serve, slowly, sockets, station } from '../helpers/host';
import { maybeFlip } from '../helpers/model';

const ACTIONS = [
  'play',
  'play',
  'play',
  'playList',
  'playQueued',
  'load',
  'pause',
  'stop',
  'seek',
  'remove',
  'cut',
  'freeze',
];
const step = fc.record({
  action: fc.constantFrom(...ACTIONS),
  which: fc.nat(5),
  delay: fc.constantFrom(0, 0, 1, 20, 90, 300),
});

const SPEECH = { recording: 'demo/episode-4.mp3' };

async function partsOf(route, duration) {
  const url = await serve('part.mp3', route);
  return Array.from({ length: 20 }, (_, n) => ({ url: `${url}?${n}`, duration }));
}

const SHIFTED = { useConnections: 'Icecast', timeShift: 60_000 };
const shiftedStep = fc.record({
  action: fc.constantFrom(
    'play',
    'jump',
    'jump',
    'preview',
    'pause',
    'rewind',
    'speed',
    'end',
    'cut',
  ),
  which: fc.nat(3),
});

eachApi('Playback | model', function (hooks, api) {
  setupReal(hooks);

  test.each(
    'after a random run the last sound asked for plays alone, with seed',
    api === 5 ? [1, 2, 3, 4, 5, 11, 12, 21, 22] : [6, 7, 8, 9, 10, 13, 14, 23, 24],
    async function (assert, seed) {
      const stereo = stereoService({ reconnect: { firstDelay: 50 } });
      // From seed 11 on, each URL is a name with ever new addresses.
      let answers = 0;
      if (seed > 10)
        stereo.resolveAudio = async (name) => ({
          url: `${name}${name.includes('?') ? '&' : '?'}secret=${++answers}`,
        });
      const urls = [
        await file(600),
        await file(600, { delay: 120 }),
        await file(600, slowly(60_000)),
        await station(),
        await hls(600),
        await serve('book.aac', { seconds: 600, damagedAt: 0.5 }),
      ];
      // From seed 21 on, the first two are books, one of speech, and the speech switches go on and off.
      const hasBooks = seed > 20;
      const books = hasBooks
        ? [await partsOf(SPEECH, 35_400), await partsOf({ seconds: 40, delay: 120 }, 41_000)]
        : [];
      const optionsOf = (which) => ({ live: which === 3 || undefined, parts: books[which] });
      // Under `api: 6` a list is the Sound of its first URL, so each list has a dead one of its own.
      const [gone, ...firsts] = await Promise.all([0, ...urls].map(() => missing()));
      // A book's name is never requested, so it has no mirrors.
      const listOf = (which, url) => (books[which] ? url : [firsts[which], url]);
      let wanted;
      urls.forEach((url, which) => {
        stereo.queue.add(gone);
        stereo.queue.add(url, { parts: books[which] });
      });

      for (const { action, which, delay } of fc.sample(step, { seed, numRuns: 25 })) {
        const url = urls[which];
        const options = optionsOf(which);
        if (hasBooks) maybeFlip(stereo, which + delay);
        await {
          play: () => void stereo.play((wanted = url), options),
          playList: () => void stereo.play(Promise.resolve(listOf(which, (wanted = url))), options),
          playQueued() {
            wanted = url;
            void stereo.queue.play(which * 2);
          },
          load: () => void stereo.load(url, options),
          pause: () => (wanted = stereo.pause()),
          stop: () => (wanted = stereo.stop()),
          seek: () => (stereo.position = which * 50_000),
          async remove() {
            // A promise's URLs are known only a moment after the play that gave it.
            await wait(0);
            // Removing a sound that is still to start lets the one before it play on.
            if (wanted === url) wanted = stereo.pause();
            stereo.removeSound(url);
          },
          cut: () => cut(url),
          freeze: () => freeze(url),
        }[action]();
        if (delay) await wait(delay);
      }

      await until(
        () => !stereo.isLoading && urls.every((url) => !stereo.soundProxy(url).isLoading),
        30_000,
      );
      if (wanted) await until(async () => (await heardOver(200)).length, 30_000);
      const audible = holding().filter(({ paused, muted }) => !paused && !muted);
      const playing = stereo.loadedSounds.filter(({ isPlaying }) => isPlaying);
      assert.deepEqual(
        playing.map(({ url }) => url),
        wanted ? [wanted] : [],
      );
      assert.deepEqual(
        audible.map((element) => element === stereo.currentSound.audioElement),
        wanted ? [true] : [],
      );
      // A result may wait a moment for the causes of its failures.
      await until(() => !stereo.playTask.isRunning && !stereo.loadTask.isRunning);
    },
  );

  test('through a random run with time shift, one station records and a queued one starts live', async function (assert) {
    const stereo = stereoService({ reconnect: { firstDelay: 50 } });
    const urls = [await file(600), await station(), await file(600), await station()];
    const optionsOf = (which) => (which % 2 ? SHIFTED : {});
    const recording = async () => (await sockets(urls[1])) + (await sockets(urls[3]));
    const audible = () => stereo.loadedSounds.find(({ isPlaying }) => isPlaying);
    urls.forEach((url, which) => stereo.queue.add(url, optionsOf(which)));
    stereo.queue.crossfade = 400;
    stereo.queue.repeat = 'all';

    const done = [];
    for (const { action, which } of fc.sample(shiftedStep, {
      seed: api,
      numRuns: 14,
      unbiased: true,
    })) {
      done.push(`${action} ${which}`);
      await {
        play: () => stereo.play(urls[which], optionsOf(which)),
        preview: () => stereo.play(urls[which], { ...optionsOf(which), preview: true }),
        async jump() {
          const { sound } = await stereo.queue.play(which);
          const start = sound.isLive ? sound.behindLive : sound.position;
          assert.true(start < 3000, `${start} ms from its start, after ${done}`);
        },
        pause: () => (audible()?.pause(), wait(300)),
        rewind: () => stereo.rewind(5000),
        speed: () => (stereo.playbackSpeed = which % 2 ? 2 : 1),
        end: () => stereo.isStream || (stereo.position = 599_500),
        cut: () => cut(urls[which]),
      }[action]();

      const agrees = async () => {
        const heard = await heardOver(150);
        const sound = audible();
        const isTooFast = sound?.behindLive < 500 && heard[0]?.playbackRate > 1;
        return (
          heard.length === Number(!!sound) &&
          heard[0] === sound?.audioElement &&
          !isTooFast &&
          (await recording()) <= 1
        );
      };
      assert.true(await until(agrees, 20_000).catch(() => false), `after ${done}`);
    }
  });
});
