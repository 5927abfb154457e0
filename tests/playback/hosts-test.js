import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { module, test } from 'qunit';
import { namesIn, playsTo, record, setupReal, stereoService } from '../helpers';
import { heard, until } from '../helpers/ears';
import { cut, file, kill, requests, set } from '../helpers/host';
import { replacing } from '../helpers/replacing';

const sourceOf = (stereo) => stereo.currentSound.audioElement.src;

async function playQueue(config, ...urls) {
  const stereo = stereoService(config);
  for (const url of urls) stereo.queue.add(url);
  await stereo.queue.play();
  return stereo;
}

module('Playback | hosts and phones', function (hooks) {
  setupReal(hooks);

  test.each(
    'a plain element goes on with a file that a script can no longer fetch, with reconnect',
    [true, false],
    async function (assert, reconnect) {
      const url = await file(1800);
      const stereo = await playQueue({ reconnect }, url);
      const errors = record(stereo, 'audio-load-error');
      assert.matches(sourceOf(stereo), /^blob:/);
      await set(url, { cors: false });
      await cut(url);
      stereo.position = 1_700_000;
      await playsTo(1_700_300);
      assert.deepEqual([sourceOf(stereo).startsWith(url), errors], [true, []]);
    },
  );

  test('an outage does not cost a file its reader', async function (assert) {
    const url = await file(1800);
    const stereo = await playQueue({ reconnect: { firstDelay: 50, maxDelay: 200 } }, url);
    const source = sourceOf(stereo);
    await set(url, { cors: false });
    await kill(url);
    const before = (await requests(url)).length;
    stereo.position = 1_700_000;
    await until(async () => (await requests(url)).length > before + 5);
    await set(url, { status: 0, cors: true });
    await playsTo(1_700_300);
    assert.strictEqual(sourceOf(stereo), source);
  });

  test.each(
    'a queued file is heard to its end from a host whose gzip is',
    ['sized', 'chunked'],
    async function (assert, gzip) {
      const stereo = await playQueue({}, await file(40, { gzip }));
      const ends = record(stereo, 'audio-ended');
      await heard();
      await until(() => Math.abs(stereo.duration - 40_000) < 200);
      stereo.position = 38_500;
      await playsTo(39_000);
      await until(() => ends.length);
      assert.near(stereo.duration, 40_000, 200);
    },
  );

  test('a file plays on through Media Source that holds only a few seconds', async function (assert) {
    let refusals = 0;
    const holdLittle = (append, { buffered }) => {
      const playhead = stereoService().position / 1000;
      if (!buffered.length || buffered.end(buffered.length - 1) - playhead < 12) return append();
      refusals++;
      throw new DOMException('The SourceBuffer is full', 'QuotaExceededError');
    };
    await replacing(SourceBuffer.prototype, 'appendBuffer', holdLittle, async () => {
      const stereo = await playQueue({}, await file(600));
      const source = sourceOf(stereo);
      stereo.playbackSpeed = 8;
      await playsTo(25_000);
      assert.deepEqual([sourceOf(stereo), refusals > 0], [source, true]);
    });
  });

  test('an item that repeats is fetched once', async function (assert) {
    const url = await file(1);
    const stereo = await playQueue({}, url);
    const log = record(stereo, 'audio-ended', 'audio-load-error');
    stereo.queue.repeat = 'one';
    await until(() => log.length >= 3, 30_000);
    assert.deepEqual(
      [new Set(namesIn(log)), (await requests(url)).length],
      [new Set(['audio-ended']), 1],
    );
  });

  test.each(
    'a queue leaves its files to the cache if it repeats:',
    { all: ['all', 'default'], off: ['off', 'no-store'] },
    async function (assert, [repeat, cache]) {
      const modes = new Set();
      const restore = useEnvironment({
        fetch: (url, init) => (modes.add(init.cache), fetch(url, init)),
      });
      stereoService().queue.repeat = repeat;
      await playQueue(undefined, await file(5)).finally(restore);
      assert.deepEqual([...modes], [cache]);
    },
  );

  test('a play that failed leaves its position to no other sound on the same element', async function (assert) {
    const stereo = stereoService({ alwaysUseSingleAudioElement: true });
    await stereo.play(await file(600, { status: 503 }), { position: 140_000, silenceErrors: true });
    await stereo.play(await file(600));
    assert.strictEqual((await heard()).played.start(0), 0);
  });
});
