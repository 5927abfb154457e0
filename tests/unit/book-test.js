import { click, settled } from '@ember/test-helpers';
import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import BaseSound from 'ember-stereo/stereo-connections/base';
import { advanceClock, blockAutoplay, script } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import {
  absolute,
  eachApi,
  failureOf,
  namesIn,
  record,
  setupFake,
  stereoService,
} from '../helpers';
import { until } from '../helpers/ears';

const STORY = ['audio-played', 'audio-paused', 'audio-ended', 'current-sound-changed'];

const partsOf = (...seconds) =>
  seconds.map((length, n) => ({
    url: `/${n + 1}.mp3`,
    duration: length * 1000,
    title: `C${n + 1}`,
  }));
const startsOf = (chapters) => chapters.map(({ title, start }) => `${title} ${start}`);
const isOn = (sound, n) => !!sound.audioElement?.src.startsWith(absolute(`/${n}.mp3`));

/** Each use of the network, as `1.mp3 play`. */
function requestsOf(stereo) {
  const asked = [];
  stereo.resolveAudio = (url, { reason }) => void asked.push(`${url.split('/').pop()} ${reason}`);
  return asked;
}

async function open(parts, options) {
  const { sound } = await stereoService().play('book:1', { parts, ...options });
  await settled();
  return sound;
}

eachApi('Unit | a book', function (hooks) {
  setupFake(hooks);

  test('it is one sound, which plays through its joins and ends once', async function (assert) {
    const stereo = stereoService();
    const log = record(stereo, ...STORY);
    const sound = await open(partsOf(60, 30, 60));
    const positions = record(stereo, 'audio-position-changed');
    assert.deepEqual([sound.url, sound.duration], ['book:1', 150_000]);
    await advanceClock(100_000);
    assert.near(sound.position, 100_000, 100);
    assert.deepEqual([isOn(sound, 3), sound.chapter.title], [true, 'C3']);
    assert.true(
      positions.every(({ position }, n) => position >= (positions[n - 1]?.position ?? 0)),
    );
    assert.deepEqual(namesIn(log), ['current-sound-changed', 'audio-played']);
    await advanceClock(51_000);
    assert.deepEqual(namesIn(log).slice(2), ['audio-paused', 'audio-ended']);
    assert.deepEqual([sound.position, sound.isPlaying, stereo.sounds.length], [0, false, 1]);
    await sound.play();
    assert.true(isOn(sound, 1), 'it plays again from its start');
  });

  test('only the part that is needed is requested, and the next near its turn', async function (assert) {
    const asked = requestsOf(stereoService());
    await open(partsOf(...Array(2000).fill(60)), { position: 1000 * 60_000 });
    await advanceClock(40_000);
    assert.deepEqual(asked, ['1001.mp3 play']);
    await advanceClock(10_000);
    await until(() => asked.length > 1);
    await advanceClock(20_000);
    assert.deepEqual(asked, ['1001.mp3 play', '1002.mp3 preload']);
  });

  test('seeks cross the files, and while paused request nothing', async function (assert) {
    const stereo = stereoService();
    const asked = requestsOf(stereo);
    const sound = await open(partsOf(60, 60, 60, 60));
    const log = record(stereo, ...STORY);
    for (const position of [200_000, 70_000, 130_000, 135_000]) sound.position = position;
    assert.strictEqual(sound.position, 135_000, 'at once');
    await advanceClock(1000);
    assert.deepEqual([sound.position, isOn(sound, 3), log], [136_000, true, []]);

    sound.pause();
    asked.length = 0;
    sound.rewind(100_000);
    sound.fastForward(30_000);
    await settled();
    assert.deepEqual([sound.position, sound.chapter.title, asked], [66_000, 'C2', []]);
    await sound.play();
    assert.deepEqual([sound.audioElement.currentTime, asked], [6, ['2.mp3 play']]);

    sound.position = sound.duration;
    assert.strictEqual(log.at(-1).name, 'audio-ended');
  });

  test('a hint is put right, and the chapters follow', async function (assert) {
    script('/2.mp3', { duration: 90_000 });
    const sound = await open(partsOf(60, 60, 60));
    const log = record(stereoService(), 'audio-duration-changed');
    sound.position = 70_000;
    await settled();
    assert.deepEqual([log.map(({ duration }) => duration), sound.position], [[210_000], 70_000]);
    assert.deepEqual(startsOf(sound.chapters), ['C1 0', 'C2 60000', 'C3 150000']);
  });

  test.each(
    'a rewind into a file with a wrong hint goes back by that much audio',
    [20, 100],
    async function (assert, seconds) {
      script('/1.mp3', { duration: seconds * 1000 });
      const sound = await open(partsOf(60, 60), { position: 65_000 });
      sound.rewind(15_000);
      await settled();
      assert.deepEqual([isOn(sound, 1), sound.position], [true, (seconds - 10) * 1000]);
      assert.strictEqual(sound.audioElement.currentTime, seconds - 10);
    },
  );

  test('a seek past the real end of a file goes on with the next', async function (assert) {
    script('/2.mp3', { duration: 20_000 });
    const sound = await open(partsOf(60, 60, 60));
    sound.position = 110_000;
    await settled();
    assert.deepEqual([isOn(sound, 3), sound.position, sound.isPlaying], [true, 80_000, true]);
  });

  test('a start past the real end of a file keeps its position', async function (assert) {
    script('/1.mp3', { duration: 20_000 });
    const sound = await open(partsOf(60, 60), { position: 50_000 });
    assert.deepEqual([isOn(sound, 2), sound.position], [true, 50_000]);
  });

  test('lengths are saved, and replace the hints', async function (assert) {
    const { partLengths } = stereoService()._core.extensions;
    const urls = ['/1.mp3', '/2.mp3'].map(absolute);
    partLengths.save('book:1', 0, urls[0], 10_000);
    script('/2.mp3', { duration: 30_000 });
    const sound = await open(partsOf(60, 60), { position: 15_000 });
    assert.deepEqual([sound.audioElement.currentTime, sound.duration], [5, 40_000]);
    assert.deepEqual(partLengths.find('book:1', urls), [10_000, 30_000]);
  });

  test('a dead part is an error that names it, and a later play tries it again', async function (assert) {
    const stereo = stereoService();
    script('/2.mp3', { status: 404 });
    const sound = await open(partsOf(10, 60, 60));
    const log = record(stereo, 'audio-load-error', 'audio-ended');
    await advanceClock(9000);
    assert.deepEqual(log, [], 'not before its turn');
    await advanceClock(2000);
    assert.deepEqual(
      [namesIn(log), log[0].code, log[0].status],
      [['audio-load-error'], 'http', 404],
    );
    assert.matches(sound.error, /^Part 2 of the book \("C2", http.*\/2\.mp3\).*404/);
    assert.deepEqual([sound.position, sound.isPlaying], [10_000, false]);

    const again = await failureOf(stereo.play('book:1'));
    assert.deepEqual([/Part 2/.test(again.message), again.code], [true, 'http']);
    script('/2.mp3', { duration: 60_000 });
    const { sound: resumed } = await stereo.play('book:1');
    assert.deepEqual([isOn(resumed, 2), resumed.position], [true, 10_000]);
  });

  test('a part that failed to preload plays at its turn, and a mirror serves for a dead URL', async function (assert) {
    const parts = partsOf(10, 10, 60);
    parts[2].url = ['/dead.mp3', '/3.mp3'];
    script('/dead.mp3', { status: 404 });
    script('/2.mp3', { status: 404 });
    const log = record(stereoService(), 'audio-load-error', 'audio-paused');
    const sound = await open(parts);
    await advanceClock(9000);
    script('/2.mp3', { duration: 10_000 });
    await advanceClock(12_000);
    assert.deepEqual([isOn(sound, 3), log], [true, []]);
  });

  test('offline, it waits at the join', async function (assert) {
    const stereo = stereoService();
    const sound = await open(partsOf(60, 60));
    const log = record(stereo, 'audio-reconnecting', 'audio-reconnected', 'audio-load-error');
    const restore = useEnvironment({ isOnline: () => false });
    script('/2.mp3', { code: 'offline' });
    await advanceClock(61_000);
    restore();
    assert.deepEqual([sound.isReconnecting, sound.isPlaying, sound.position], [true, true, 60_000]);
    script('/2.mp3', { duration: 60_000 });
    dispatchEvent(new Event('online'));
    await until(() => !sound.isReconnecting);
    assert.deepEqual(namesIn(log), ['audio-reconnecting', 'audio-reconnected']);
    assert.true(isOn(sound, 2));
  });

  test('a host that stays down is given up on', async function (assert) {
    stereoService({ reconnect: { firstDelay: 5, maxDelay: 5, giveUpFileAfter: 50 } });
    script('/2.mp3', { status: 503 });
    const sound = await open(partsOf(60, 60));
    await advanceClock(61_000);
    await until(() => sound.isErrored);
    assert.matches(sound.error, /Part 2 .*Gave up reconnecting.*503/);
  });

  test('bad parts fail the play, and leave what plays alone', async function (assert) {
    const sound = await open(partsOf(60, 60));
    const error = await failureOf(stereoService().play('book:1', { parts: [{ url: '/1.mp3' }] }));
    assert.matches(error.message, /Part 1 .* duration/);
    assert.true(sound.isPlaying);
  });

  test('the same parts keep the connection, and others replace it', async function (assert) {
    const { connection } = await open(partsOf(60, 60));
    assert.strictEqual((await open(partsOf(60, 60))).connection, connection);
    await advanceClock(5000);
    const sound = await open(partsOf(60, 60, 60));
    assert.deepEqual([sound.duration, sound.position, sound.chapters.length], [180_000, 5000, 3]);
  });

  test('the volume and the speed reach every part, and a stop goes back to the start', async function (assert) {
    const stereo = stereoService();
    const sound = await open(partsOf(10, 60), { speed: 2 });
    stereo.volume = 40;
    await advanceClock(6000);
    const { volume, playbackRate } = sound.audioElement;
    assert.deepEqual([isOn(sound, 2), volume, playbackRate], [true, 0.4, 2]);
    const asked = requestsOf(stereo);
    stereo.stop();
    await settled();
    assert.deepEqual([sound.position, sound.isPlaying, asked], [0, false, []]);
  });

  test('an intro and an outro are the whole book’s', async function (assert) {
    const log = record(stereoService(), 'audio-ended');
    const sound = await open(partsOf(10, 60, 10), { skipStart: 15_000, skipEnd: 15_000 });
    assert.deepEqual([isOn(sound, 2), sound.position], [true, 15_000]);
    await advanceClock(51_000);
    await until(() => log.length);
    assert.deepEqual([log.length, sound.isPlaying], [1, false]);
  });

  test('it is one item of a queue, with one element if the app wants that', async function (assert) {
    const stereo = stereoService({ alwaysUseSingleAudioElement: true });
    stereo.queue.add('/before.mp3');
    stereo.queue.add('book:1', { parts: partsOf(20, 20) });
    stereo.queue.add('/after.mp3');
    await stereo.queue.play();
    const element = stereo.currentSound.audioElement;
    await advanceClock(90_000);
    assert.deepEqual([stereo.queue.index, isOn(stereo.currentSound, 2)], [1, true]);
    assert.strictEqual(stereo.currentSound.audioElement, element);
    await advanceClock(15_000);
    assert.strictEqual(stereo.queue.index, 2);
  });

  test('a blocked book starts at the next gesture', async function (assert) {
    const stereo = stereoService();
    const log = record(stereo, 'audio-blocked');
    blockAutoplay();
    const playing = stereo.play('book:1', { parts: partsOf(60, 60) });
    await settled();
    assert.deepEqual([log.length, stereo.isBlocked, stereo.isPlaying], [1, true, false]);
    await click(this.element);
    assert.true((await playing).sound.isPlaying);
  });

  test('the option chapters wins over the titles, which an unloaded book has too', async function (assert) {
    const stereo = stereoService();
    const parts = partsOf(60, 60, 60);
    delete parts[1].title;
    stereo._timedText.load('chapters', 'book:1', { parts });
    await settled();
    const { entries } = stereo._timedText.chaptersOf('book:1', { parts });
    assert.deepEqual(startsOf(entries), ['C1 0', 'C3 120000']);
    const sound = await open(parts, { chapters: [{ start: 5, title: 'Own' }] });
    assert.deepEqual(startsOf(sound.chapters), ['Own 5']);
  });

  test('listening runs across a join, and the sleep timer stops at a part’s end', async function (assert) {
    const stereo = stereoService();
    const log = record(stereo, 'audio-listened');
    const sound = await open(partsOf(10, 10, 60));
    for (let n = 0; n < 12; n++) await advanceClock(1000);
    stereo.sleepAfter('chapter');
    for (let n = 0; n < 12; n++) await advanceClock(1000);
    assert.false(sound.isPlaying);
    assert.near(sound.position, 20_000, 1000);
    const listened = log.reduce((sum, { from, to }) => sum + to - from, 0);
    assert.near(listened, sound.position, 100);
  });

  test('a seek lands in the part that has been preloaded', async function (assert) {
    const asked = requestsOf(stereoService());
    const sound = await open(partsOf(10, 60));
    await until(() => asked.length > 1);
    await settled();
    sound.position = 40_000;
    await advanceClock(1000);
    assert.deepEqual([sound.audioElement.currentTime, sound.isPlaying], [31, true]);
    assert.deepEqual(asked, ['1.mp3 play', '2.mp3 preload']);
  });

  test('the system may pause and resume a part', async function (assert) {
    const sound = await open(partsOf(60, 60), { position: 70_000 });
    const log = record(stereoService(), ...STORY);
    sound.audioElement.pause();
    await settled();
    assert.false(sound.isPlaying);
    await sound.audioElement.play();
    await settled();
    assert.deepEqual([namesIn(log), sound.position], [['audio-paused', 'audio-played'], 70_000]);
  });

  test('an app’s own connection plays the parts, with the newest headers', async function (assert) {
    const made = [];
    class Own extends BaseSound {
      setup() {
        made.push(this);
        this.trigger('audio-ready');
      }
      play() {
        this.trigger('audio-played');
      }
      pause() {
        this.trigger('audio-paused');
      }
      stop() {}
      _audioDuration() {
        return 60_000;
      }
      _setPosition() {}
    }
    const withToken = (token) => ({ useConnections: Own, xhr: { headers: { token } } });
    await open(partsOf(60, 60), withToken('old'));
    const sound = await open(partsOf(60, 60), withToken('new'));
    const log = record(stereoService(), ...STORY);
    made[0].trigger('audio-paused');
    made[0].trigger('audio-ended');
    await settled();
    assert.deepEqual(
      [made.length, made[1].url, made[1].options.xhr.headers, sound.position, log],
      [2, absolute('/2.mp3'), { token: 'new' }, 60_000, []],
    );
    made[1].trigger('audio-paused');
    await until(() => !sound.isPlaying);
    assert.deepEqual(namesIn(log), ['audio-paused']);
  });

  test('a failure that is scripted for its name fails it', async function (assert) {
    script('book:1', { status: 403 });
    assert.strictEqual((await failureOf(open(partsOf(60)))).status, 403);
  });
});
