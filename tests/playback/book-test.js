import { module, test } from 'qunit';
import { eachApi, namesIn, playsTo, record, setupReal, stereoService } from '../helpers';
import { next, setupCastSdk, startCast } from '../helpers/casting';
import { heard, heardOver, holding, until } from '../helpers/ears';
import { cut, file, kill, requests, serve, set } from '../helpers/host';
import { episode, EPISODE_SECONDS, hasNginx, logged } from '../helpers/nginx';
import { recorded, recordedModule } from '../helpers/recorder';
import { isWebKit, setOffline } from '../helpers/runner';

const TROUBLES = ['audio-paused', 'audio-ended', 'audio-load-error', 'audio-reconnecting'];
/** WebKitGTK trims whole frames only, and so loses about one at a join. */
const JOIN_SLACK = isWebKit ? 40 : 8;

const partsOf = (lengths, make = file) =>
  Promise.all(lengths.map(async (one) => ({ url: await make(one), duration: one * 1000 })));
const tone = (seconds) => serve('tone.wav', { seconds, notes: [440] });

async function play(parts, options) {
  return (await stereoService().play('book:1', { parts, ...options })).sound;
}

eachApi('Playback | a book', function (hooks) {
  setupReal(hooks);

  test.each(
    'a join shows no pause and no spinner',
    { 'through Media Source': true, 'with no CORS': false },
    async function (assert, cors) {
      const stereo = stereoService();
      const sound = await play(await partsOf([2.5, 20], (seconds) => file(seconds, { cors })));
      const element = await heard();
      const log = record(stereo, ...TROUBLES, 'audio-played', 'current-sound-changed');
      const seen = [];
      await until(() => seen.push([sound.position, sound.isLoading]) && sound.position > 3000);
      assert.deepEqual([log, seen.filter(([, isLoading]) => isLoading)], [[], []]);
      assert.true(seen.every(([position], n) => position > (seen[n - 1]?.[0] ?? 0) - 60));
      assert.strictEqual((await heard(20)) === element, cors, 'only joined files share an element');
      assert.strictEqual(holding().length, 1);
    },
  );
});

module('Playback | a book and its hosts', function (hooks) {
  setupReal(hooks);
  setupCastSdk(hooks);

  test('seeks in quick succession end in one file, whose hint is put right', async function (assert) {
    const parts = await partsOf([30, 40, 50, 60]);
    parts[1].duration = 100_000;
    const sound = await play(parts, { position: 190_000 });
    await heard(60);
    for (const position of [140_000, 35_000, 135_000]) sound.position = position;
    sound.rewind(15_000);
    const element = await heard(40);
    assert.near(element.currentTime, 31, 1.5, 'ten seconds before its end');
    assert.near(sound.position, 30_000 + element.currentTime * 1000, 150);
    assert.near(sound.duration, 180_000, 300);
    assert.deepEqual([await heardOver(), await requests(parts[0].url)], [[element], []]);
  });

  test('it is joined to the queue’s items on both sides', async function (assert) {
    const { queue } = stereoService();
    const log = record(stereoService(), 'audio-ended');
    const before = await file(2.5);
    queue.add(before);
    queue.add('book:1', { parts: await partsOf([2.5, 2.5]) });
    queue.add(await file(20));
    await queue.play();
    const element = await heard();
    assert.strictEqual(await heard(20, 30_000), element);
    assert.deepEqual(
      log.map(({ sound }) => sound.url),
      [before, 'book:1'],
    );
  });

  test('it fades into the queue’s next item', async function (assert) {
    const { queue } = stereoService();
    queue.crossfade = 1000;
    queue.add('book:1', { parts: await partsOf([1, 2.5]) });
    queue.add(await file(20));
    await queue.play();
    await until(async () => (await heardOver(100)).length === 2 && stereoService().position > 2000);
    await until(() => queue.index === 1);
    assert.strictEqual((await heard(20)).volume, 1);
  });

  test('a part is renewed when it is refused, and moves to its mirror when its host dies', async function (assert) {
    const stereo = stereoService();
    const slow = { rate: 24_000 };
    const [refused, own, mirror] = [
      await file(60, { status: 403 }),
      await file(60, slow),
      await file(60),
    ];
    stereo.resolveAudio = (name, { reason }) =>
      name === 'part:2' ? { url: reason === 'retry' ? [own, mirror] : refused } : undefined;
    const log = record(stereo, 'audio-paused', 'audio-load-error', 'current-sound-changed');
    const parts = [...(await partsOf([30])), { url: 'part:2', duration: 60_000 }];
    const sound = await play(parts, { position: 30_000 });
    await heard(60);
    await kill(own);
    await until(async () => (await requests(mirror)).length, 30_000);
    await until(() => !sound.isReconnecting);
    await playsTo(sound.position + 300);
    assert.deepEqual(namesIn(log), ['current-sound-changed']);
    assert.near(sound.position, 30_000 + (await heard(60)).currentTime * 1000, 1000);
  });

  test('a dead part is named, and plays once it is back', async function (assert) {
    const stereo = stereoService();
    const parts = await partsOf([1, 20, 30]);
    await set(parts[1].url, { status: 404 });
    const sound = await play(parts);
    const { error, code, status } = await next(stereo, 'audio-load-error');
    assert.true(error.startsWith(`Part 2 of the book (${parts[1].url})`), error);
    assert.deepEqual([code, status, await requests(parts[2].url)], ['http', 404, []]);
    assert.near(sound.position, 1000, 100);
    await set(parts[1].url, { status: 0 });
    await sound.play();
    assert.near((await heard(20)).currentTime, 0.5, 0.5);
  });

  test('offline it waits for the next part', async function (assert) {
    const stereo = stereoService();
    const parts = await partsOf([20, 30]);
    const sound = await play(parts);
    await until(() => sound.percentLoaded >= 39);
    const log = record(stereo, ...TROUBLES, 'audio-reconnected');
    await set(parts[1].url, { status: 503 });
    await cut(parts[1].url);
    await setOffline(true);
    sound.position = 19_500;
    await until(() => log.length);
    await setOffline(false);
    await set(parts[1].url, { status: 0 });
    await heard(30);
    await until(() => !sound.isReconnecting);
    assert.deepEqual(namesIn(log), ['audio-reconnecting', 'audio-reconnected']);
  });

  test('a receiver plays the parts in turn, and each move keeps the place', async function (assert) {
    const stereo = stereoService();
    const { element } = this.tv;
    const parts = await partsOf([10, 20, 30], tone);
    await play(parts, { position: 15_000 });
    await heard(20);
    await stereo.prewarmConnection('Chromecast');
    await startCast(stereo);
    await until(async () => (await heard(20)) === element);
    assert.near(element.currentTime, 6.5, 1.5);

    const log = record(stereo, ...TROUBLES);
    stereo.position = 29_000;
    assert.strictEqual(await heard(30), element);
    stereo.position = 3000;
    assert.strictEqual(await heard(10), element);
    stereo.stopCasting();
    await next(stereo, 'audio-cast-disconnected');
    const here = await heard(10);
    assert.notStrictEqual(here, element);
    assert.near(here.currentTime, 4, 1);
    assert.deepEqual([namesIn(log), stereo.duration], [[], 60_000]);
  });

  test('a book that is played during a cast is fetched for the receiver alone', async function (assert) {
    const stereo = stereoService();
    const reasons = [];
    stereo.resolveAudio = (_name, { reason }) => void reasons.push(reason);
    await stereo.prewarmConnection('Chromecast');
    await startCast(stereo);
    const log = record(stereo, ...TROUBLES);
    await play(await partsOf([20, 2], tone), { position: 19_000 });
    assert.strictEqual(await heard(2), this.tv.element);
    await until(() => namesIn(log).includes('audio-ended'));
    assert.deepEqual(reasons, ['cast', 'cast']);
    assert.deepEqual(namesIn(log), ['audio-paused', 'audio-ended']);
  });

  test('pauses are trimmed in each part', async function (assert) {
    const stereo = stereoService();
    const talk = (seconds) => serve('talk.mp3', { noise: true, pauses: true, seconds });
    stereo.trimSilence = true;
    const log = record(stereo, ...TROUBLES, 'audio-position-will-change');
    await play(await partsOf([5, 7], talk));
    await playsTo(5200);
    const first = stereo.timeSaved;
    await playsTo(9000);
    assert.true(first > 500, `${first} ms in the first`);
    assert.true(stereo.timeSaved > first + 500, `${stereo.timeSaved} ms in both`);
    assert.deepEqual(log, []);
  });

  test.if('half-hour parts from nginx play across their joins', hasNginx, async function (assert) {
    const stereo = stereoService();
    const urls = await Promise.all(['mp3', 'm4a', 'opus'].map((format) => episode(format)));
    const length = EPISODE_SECONDS * 1000;
    const parts = urls.map((url) => ({ url, duration: length + 60_000 }));
    const log = record(stereo, ...TROUBLES);
    const sound = await play(parts, { position: length - 12_000, speed: 8 });
    await playsTo(length + 4000);
    assert.deepEqual(await logged(urls[2]), []);
    sound.position = 2 * length - 12_000;
    await playsTo(2 * length + 4000);
    assert.near(sound.duration, 3 * length, 300);
    assert.deepEqual(namesIn(log), []);
    sound.position = 3 * length - 4000;
    await until(() => log.length > 1);
    assert.deepEqual(namesIn(log), ['audio-paused', 'audio-ended']);
  });
});

recordedModule('Playback | a book', function (hooks) {
  setupReal(hooks);

  test('nothing is skipped or repeated at its joins', async function (assert) {
    const cuts = [0, 3.51, 6.52, 10];
    const parts = await Promise.all(
      cuts.slice(1).map(async (to, n) => {
        const seconds = Number((to - cuts[n]).toFixed(2));
        const url = await serve('part.mp3', { noise: true, from: cuts[n], seconds });
        // The host encodes a part when first asked, and in Firefox one that comes late loses a frame.
        await (await fetch(url)).blob();
        return { url, duration: 3000 };
      }),
    );
    await play(parts);
    await heard();
    const { seams, heard: length } = await recorded(() => playsTo(7200));
    assert.true(
      seams.every(({ skip }) => Math.abs(skip) <= JOIN_SLACK),
      JSON.stringify(seams),
    );
    assert.true(length > 5000, 'all three were heard');
  });
});
