import { module, test } from 'qunit';
import { playsTo, record, setupReal, stereoService } from '../helpers';
import { heard, heardOver, holding, until, wait } from '../helpers/ears';
import { cut, file, freeze, missing, requests, serve, set } from '../helpers/host';
import { recorded, recordedModule } from '../helpers/recorder';
import { isWebKit } from '../helpers/runner';

/** WebKitGTK trims whole frames only, and so loses about one at a join. */
const JOIN_SLACK = isWebKit ? 40 : 8;

const part = (from, seconds, extension = 'mp3', route = {}) =>
  serve(`part.${extension}`, { noise: true, from, seconds, ...route });
const itunesPart = (from, seconds) => serve('part.mp3', { pieces: [{ itunes: [from, seconds] }] });
const rangesAsked = async (url) => (await requests(url)).map(({ headers }) => headers.range);

async function playQueue(...urls) {
  const { queue } = stereoService();
  const all = await Promise.all(urls);
  for (const url of all) queue.add(url);
  await queue.play();
  return all;
}

/** The host encodes a part when first asked, and in Firefox one that comes late loses a frame. */
async function playAlbum(...parts) {
  const urls = await Promise.all(parts);
  await Promise.all(urls.map(async (url) => (await fetch(url)).blob()));
  await playQueue(...urls);
}

async function reaches(index) {
  await until(() => stereoService().queue.index === index, 30_000);
  await playsTo(500);
}

module('Playback | gapless', function (hooks) {
  setupReal(hooks);

  test('joined items share an element, and each has its own Sound, position and events', async function (assert) {
    const stereo = stereoService();
    const log = record(stereo, 'audio-played', 'audio-ended', 'current-sound-changed');
    const urls = await playQueue(file(2.5), file(20));
    const element = await heard();
    await reaches(1);
    assert.deepEqual(
      log.map(({ name, sound }) => `${name} ${urls.indexOf(sound.url)}`),
      [
        'current-sound-changed 0',
        'audio-played 0',
        'audio-ended 0',
        'current-sound-changed 1',
        'audio-played 1',
      ],
    );
    assert.strictEqual(stereo.currentSound.audioElement, element);
    assert.near(stereo.duration, 20_000, 50);
    assert.near(element.currentTime * 1000, stereo.position, 300, 'the element shows the same');
    assert.deepEqual([log[0].sound.position, log[0].sound.isPlaying], [0, false]);

    stereo.stop();
    assert.false(Object.hasOwn(element, 'currentTime'), 'it goes back as it was made');
  });

  test('if nothing plays the next item at the end, it stays silent, at its start', async function (assert) {
    const stereo = stereoService();
    const [, next] = await playQueue(file(2.5), file(20));
    await new Promise((resolve) => stereo.one('audio-ended', () => resolve(stereo.pause())));
    await wait(200);
    assert.deepEqual(await heardOver(), []);
    assert.near(stereo.findSound(next).position, 0, 100);
  });

  test('a file that it cannot take plays the ordinary way, between two that it can', async function (assert) {
    const log = record(stereoService(), 'audio-played');
    const urls = await playQueue(
      file(1.5),
      serve('notes.wav', { seconds: 1, notes: [440] }),
      file(1, { cors: false }),
      file(20),
    );
    await heard(20);
    await reaches(3);
    assert.deepEqual(
      log.map(({ sound }) => sound.url),
      urls,
    );
  });

  test('an item is joined to one that follows a dead item', async function (assert) {
    await playQueue(file(3), missing(), file(20));
    const element = await heard();
    await reaches(2);
    assert.strictEqual(await heard(20), element);
  });

  test('a seek back from near the end keeps the join for later', async function (assert) {
    const stereo = stereoService();
    await playQueue(file(300), file(20));
    const element = await heard();
    for (const position of [295_000, 100_000, 298_000]) {
      stereo.position = position;
      await playsTo(position + 300);
    }
    await reaches(1);
    assert.strictEqual(await heard(20), element);
  });

  test('a long item is fetched only around the place that is played', async function (assert) {
    const [url] = await playQueue(file(3600));
    stereoService().position = 1_800_000;
    await playsTo(1_800_300);
    const [first, ...later] = await rangesAsked(url);
    assert.strictEqual(first, undefined, 'the first answer states the size');
    assert.true(later.length <= 4, `${later}`);
    assert.true(
      later.every((range) => /^bytes=\d+-\d+$/.test(range)),
      'each has an end',
    );
    const { buffered } = await heard();
    assert.true(buffered.end(0) - buffered.start(0) < 120);
  });

  test('a crossfade overlaps two items, and a pause in it silences both', async function (assert) {
    const stereo = stereoService();
    stereo.queue.crossfade = '1500';
    await playQueue(file(4), file(20));
    const first = await heard();
    await until(async () => (await heardOver(100)).length === 2);
    await until(() => first.volume < 0.99);
    stereo.pause();
    assert.deepEqual([await heardOver(), stereo.queue.index], [[], 0]);

    stereo.togglePause();
    await reaches(1);
    const second = await heard(20);
    assert.deepEqual([second.volume, await heardOver()], [1, [second]]);
  });

  recordedModule('at the speakers', function () {
    test.each(
      'nothing is skipped or repeated at the joins of an album of',
      ['mp3', 'm4a', 'flac', 'opus', 'ogg', 'iTunes'],
      async function (assert, type) {
        const make = type === 'iTunes' ? itunesPart : part;
        await playAlbum(make(0, 4.51, type), make(4.51, 4.01, type), make(8.52, 4, type));
        await heard();
        const { seams, heard: length } = await recorded(() => reaches(2));
        assert.true(
          seams.every(({ skip }) => Math.abs(skip) <= JOIN_SLACK),
          JSON.stringify(seams),
        );
        assert.true(length > 6000, 'all three were heard');
        assert.strictEqual(holding().length, 1);
      },
    );

    test('a last frame that is nearly all audio is heard', async function (assert) {
      // That is a millisecond short of 240 frames.
      await playAlbum(part(0, 5.119, 'm4a'), part(5.119, 3, 'm4a'));
      await heard();
      const { skip, heard: length } = await recorded(() => reaches(1));
      assert.near(skip, 0, 18, 'a frame is 21 ms');
      assert.true(length > 3000, 'both were heard');
    });

    test('the item that sounds after an edit is the new next one, and a seek lands in it', async function (assert) {
      const stereo = stereoService();
      await playQueue(part(0, 3), part(3, 4), part(8, 6));
      await playsTo(700);
      const joined = await recorded(async () => {
        stereo.queue.remove(1);
        await reaches(1);
      });
      assert.near(joined.skip, 5000, 100, 'from second 3 of the noise to second 8');

      let moved;
      const seeked = await recorded(async () => {
        await wait(200);
        moved = 4000 - stereo.position;
        stereo.position = 4000;
        await playsTo(4600);
      });
      assert.near(seeked.skip, moved, 300);
    });

    test('an album on a host without CORS loses little at a join', async function (assert) {
      await playQueue(part(0, 2.51, 'mp3', { cors: false }), part(2.51, 4, 'mp3', { cors: false }));
      await heard();
      const { skip, tail } = await recorded(() => reaches(1));
      assert.near(skip, 0, 200);
      assert.true(tail < 500);
    });
  });

  module('a file that needs headers', function () {
    const auth = 'Bearer t';
    const options = { xhr: { headers: { Authorization: auth } } };

    test.each(
      'starts before it has come, and seeks by a range',
      {
        MP3: () => file(600, { auth, rate: 32_000 }),
        M4A: () => part(0, 48, 'm4a', { auth, rate: 32_000 }),
        FLAC: () => part(0, 48, 'flac', { auth, rate: 64_000 }),
        Opus: () => part(0, 48, 'opus', { auth, rate: 32_000 }),
        Vorbis: () => part(0, 96, 'ogg', { auth, rate: 32_000 }),
        'M4A with its index last': () => part(0, 48, 'm4b', { auth, rate: 32_000 }),
      },
      async function (assert, make) {
        const url = await make();
        const { sound } = await stereoService().play(url, options);
        await heard();
        assert.true(sound.percentLoaded < 100);
        const before = (await rangesAsked(url)).length;
        sound.position = sound.duration - 8000;
        await playsTo(sound.duration - 7700);
        assert.matches((await rangesAsked(url))[before], /^bytes=\d{6,}-/);
      },
    );

    test.each(
      'goes on from the same byte after a',
      { cut, freeze },
      async function (assert, fault) {
        const url = await file(60, { auth, rate: 17_000 });
        await stereoService().play(url, options);
        const element = await heard();
        await fault(url);
        await set(url, { rate: 0 });
        await until(() => element.buffered.end(0) > 59.97, 20_000);
        assert.near(element.buffered.end(0), 60, 0.03);
        assert.deepEqual([await heard(), element.buffered.length], [element, 1]);
      },
    );

    test('is fetched whole if it is of another format', async function (assert) {
      await stereoService().play(await serve('notes', { seconds: 5, notes: [440], auth }), options);
      assert.ok(await heard(5));
    });
  });
});
