import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { module, test } from 'qunit';
import { playsTo, record, setupReal, stereoService } from '../helpers';
import { heard, until, wait } from '../helpers/ears';
import { command, cut, file, kill, requests, serve, set } from '../helpers/host';
import { hasRecorder, recorded, recordedModule } from '../helpers/recorder';

const auth = 'Bearer t';
const signedIn = { xhr: { headers: { Authorization: auth } } };

const isStreamed = () => stereoService().currentSound.audioElement.src.startsWith('blob:');

async function queued(url, options) {
  const { queue } = stereoService();
  queue.add(url, options);
  queue.add(await file(20));
  return (await queue.play()).sound;
}

const ROUTES = {
  'in a queue': async (route, options) => queued(await serve('a.mp3', route), options),
  'behind a header': async (route, options) =>
    queued(await serve('a.mp3', { ...route, auth }), { ...options, ...signedIn }),
  'from a blob': async (route, options) => {
    const blob = await (await fetch(await serve('a.mp3', route))).blob();
    return queued(URL.createObjectURL(blob), options);
  },
};

/** Plays the last moments of the first item, and resolves with how far it came. */
async function playsOut(sound) {
  let reached = 0;
  await until(() => {
    reached = Math.max(reached, sound.position);
    return stereoService().queue.index === 1;
  }, 30_000);
  await heard(20);
  return reached;
}

module.if('Playback | files', hasRecorder, function (hooks) {
  setupReal(hooks);

  test.each(
    'a joined file resumes in its last part, and the next follows it',
    ROUTES,
    async function (assert, play) {
      const pieces = [
        { noise: [0, 4] },
        { noise: [0, 48] },
        { noise: [0, 4] },
        { picture: 90_000 },
      ];
      const sound = await play({ pieces }, { position: 54_000 });
      const element = await heard();
      assert.near(sound.duration, 56_000, 200);
      assert.near(await playsOut(sound), 56_000, 700);
      assert.strictEqual(await heard(20), element);
    },
  );

  test.each(
    'the queue moves on at the true end of a file',
    {
      'whose end is missing': { pieces: [{ noise: [0, 48], keep: 30 * 16_000 }] },
      'with an outro': { pieces: [{ noise: [0, 4] }, { tune: 26 }] },
      'on a host that sends short ranges': { seconds: 30, longestRange: 9000, rate: 32_000 },
      'on a host without ranges': { seconds: 30, ranges: false },
      'whose host overstates it': { seconds: 30, overstate: 9000 },
    },
    async function (assert, route) {
      const sound = await queued(await serve('a.mp3', route), { position: 28_500 });
      assert.true(isStreamed());
      assert.near(await playsOut(sound), 30_000, 700);
    },
  );

  test('so it does if the page is too busy to read an overstated answer before it breaks', async function (assert) {
    const restore = useEnvironment({
      async fetch(...args) {
        const response = await fetch(...args);
        await wait(100);
        return response;
      },
    });
    try {
      const url = await serve('a.mp3', { seconds: 30, overstate: 9000 });
      const sound = await queued(url, { position: 28_500 });
      assert.deepEqual([sound.url, isStreamed()], [url, true]);
      assert.near(await playsOut(sound), 30_000, 700);
    } finally {
      restore();
    }
  });

  test.each(
    'a surprise hands the file to the browser at the same place',
    { 'in a queue': {}, 'behind a header': signedIn },
    async function (assert, options) {
      const log = record(stereoService(), 'audio-ended', 'audio-load-error', 'audio-paused');
      const url = await serve('a.mp3', {
        pieces: [{ tune: 16 }, { layer2: [0, 8] }],
        allows: ['Authorization'],
      });
      await stereoService().play(url, { gapless: true, ...options });
      const first = (await heard()).src;
      stereoService().position = 14_500;
      await until(() => stereoService().currentSound.audioElement?.src !== first);
      assert.near(stereoService().position, 15_600, 500);
      assert.deepEqual(log, []);
    },
  );

  test('a hole in the buffer is stepped over', async function (assert) {
    const { appendBuffer } = SourceBuffer.prototype;
    let appends = 0;
    SourceBuffer.prototype.appendBuffer = function (bytes) {
      if (++appends === 2) this.timestampOffset += 0.6;
      appendBuffer.call(this, bytes);
    };
    try {
      await queued(await file(30));
      await playsTo(3500);
      assert.true(isStreamed());
    } finally {
      SourceBuffer.prototype.appendBuffer = appendBuffer;
    }
  });

  test('ten minutes are buffered when the host goes, and nothing is said of it until they run low', async function (assert) {
    const stereo = stereoService();
    const log = record(stereo, 'audio-reconnecting');
    const url = await file(3600, { rate: 6e6 });
    await queued(url);
    await until(async () => (await command('sent', url)) > 800 * 16_000);
    await until(async () => !(await command('log', url)).open);
    await kill(url);
    for (const position of [200_000, 400_000, 600_000]) {
      stereo.position = position;
      await playsTo(position + 200);
    }
    assert.deepEqual(log, []);

    stereo.position = 2_000_000;
    await until(() => log.length);
    await set(url, { status: 0 });
    await playsTo(2_000_200);
  });

  recordedModule('at the speakers', function () {
    test('an episode whose adverts differ at each request is read by one, and goes on at the same word after a cut', async function (assert) {
      const route = { noise: true, seconds: 20, adverts: [1, 7], rate: 17_000 };
      const url = await serve('a.mp3', route);
      await queued(url);
      await playsTo(1200);
      assert.strictEqual((await requests(url)).length, 1);
      await set(url, { adverts: [7], rate: 0 });
      const { seams } = await recorded(async () => {
        await cut(url);
        await playsTo(7500);
      });
      assert.true(
        seams.every(({ skip }) => Math.abs(skip) < 20),
        JSON.stringify(seams),
      );
      assert.near(stereoService().duration, 21_000, 100);
    });
  });

  test('a copy with none of the same audio goes on at the same time, with its own length', async function (assert) {
    const url = await serve('a.mp3', { noise: true, seconds: 1, adverts: [9], rate: 17_000 });
    const sound = await queued(url);
    const log = record(sound, 'audio-duration-changed');
    await set(url, { adverts: [0.5], pieces: [{ noise: [0, 48] }], rate: 0 });
    await cut(url);
    await until(() => sound.duration > 48_000);
    await playsTo(6000);
    assert.true(log.length > 0);
    assert.true(isStreamed());
  });

  module('a plain play', function () {
    test('goes round a large cover on a slow link', async function (assert) {
      const url = await serve('a.mp3', { pieces: [{ cover: 4e6 }, { tune: 60 }], rate: 100_000 });
      const { sound } = await stereoService().play(url, { position: 30_000 });
      await playsTo(30_200);
      assert.near(sound.duration, 60_000, 100);
      assert.true((await command('sent', url)) < 4e6, 'the cover was never sent');
    });

    test('makes one request if it is not slow', async function (assert) {
      const url = await file(20);
      await stereoService().play(url);
      await playsTo(1500);
      assert.deepEqual([(await requests(url)).length, isStreamed()], [1, false]);
    });
  });
});
