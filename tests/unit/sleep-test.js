import { settled, waitUntil } from '@ember/test-helpers';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, record, setupFake, stereoService } from '../helpers';
import { failsEmberAssert } from '../helpers/ember-assert';
import { withFakeTimers } from '../helpers/timers';

const [A, B] = ['/good/60000/a.mp3', '/good/60000/b.mp3'];
const chapters = [{ start: 0 }, { start: 20_000 }, { start: 40_000 }];

/** The timer is set before the play, so that it counts the test's clock alone. */
async function sleeping(after, url = A, options) {
  const stereo = stereoService();
  stereo.sleepAfter(after);
  await settled();
  await stereo.play(url, options);
  await settled();
  return stereo;
}

const level = (stereo) => stereo.currentSound.audioElement.volume;

eachApi('Unit | sleep timer', function (hooks) {
  setupFake(hooks);

  test('it fades over the last five seconds, pauses, and leaves the volume', async function (assert) {
    const stereo = await sleeping('10000');
    stereo.volume = 80;
    const changes = record(stereo, 'volume-change');
    await advanceClock(5000);
    assert.deepEqual([stereo.sleepsIn, level(stereo)], [5000, 0.8]);
    await advanceClock(2500);
    assert.deepEqual([stereo.volume, level(stereo)], [80, 0.2]);
    await advanceClock(2500);
    assert.deepEqual([stereo.isPlaying, stereo.sleepsIn, level(stereo)], [false, undefined, 0.8]);
    assert.deepEqual(changes, []);
  });

  test('it counts time spent playing: no seeks, and at any speed, across sounds', async function (assert) {
    const stereo = await sleeping(30_000);
    await advanceClock(1000);
    stereo.fastForward(20_000);
    stereo.position = 5000;
    stereo.playbackSpeed = 2;
    await advanceClock(2000);
    stereo.pause();
    await advanceClock(9000);
    await stereo.play(B);
    await advanceClock(3000);
    assert.strictEqual(stereo.sleepsIn, 24_000);
  });

  test('it stops a station', async function (assert) {
    const stereo = await sleeping(8000, '/good/stream/live.aac');
    await advanceClock(8000);
    assert.false(stereo.isPlaying);
  });

  test('cancelling in the fade brings the sound back', async function (assert) {
    const stereo = await sleeping(6000);
    await advanceClock(5000);
    stereo.cancelSleep();
    assert.deepEqual([stereo.sleepsIn, level(stereo)], [undefined, 1]);
    await advanceClock(5000);
    assert.true(stereo.isPlaying);
  });

  test('the last call counts, and at once', async function (assert) {
    const stereo = stereoService();
    await stereo.play(A);
    stereo.sleepAfter(500);
    stereo.sleepAfter('sound');
    assert.strictEqual(stereo.sleepsIn, 60_000);
    stereo.cancelSleep();
    await advanceClock(1000);
    assert.deepEqual([stereo.isPlaying, stereo.sleepsIn], [true, undefined]);
  });

  test('NaN changes nothing, a word is refused, and no time at all pauses', async function (assert) {
    const stereo = await sleeping(9000);
    stereo.sleepAfter(NaN);
    await failsEmberAssert(
      assert,
      () => stereo.sleepAfter('episode'),
      /"chapter" or "sound", and got episode/,
    );
    assert.strictEqual(stereo.sleepsIn, 9000);
    stereo.sleepAfter(-5);
    await settled();
    assert.deepEqual([stereo.isPlaying, stereo.sleepsIn], [false, undefined]);
  });

  test('after "chapter" it pauses at the end of the one being heard', async function (assert) {
    const stereo = await sleeping('chapter', A, { chapters, position: 5000 });
    assert.strictEqual(stereo.sleepsIn, 15_000);
    stereo.nextChapter();
    await advanceClock(19_000);
    assert.deepEqual([stereo.isPlaying, stereo.sleepsIn], [true, 1000]);
    await advanceClock(1100);
    assert.deepEqual([stereo.isPlaying, stereo.sleepsIn, level(stereo)], [false, undefined, 1]);
  });

  test.each(
    'a station turns off a timer for the end of the',
    ['sound', 'chapter'],
    async function (assert, after) {
      const stereo = await sleeping(after, A, { chapters });
      await stereo.play('/good/stream/live.aac');
      assert.deepEqual([stereo.isPlaying, stereo.sleepsIn], [true, undefined]);

      stereo.sleepAfter(after);
      await advanceClock(1000);
      assert.strictEqual(stereo.sleepsIn, Infinity, 'unless it was set on that station');
      await stereo.play(B);
      assert.strictEqual(stereo.sleepsIn, 60_000, 'another file takes it over');
      await stereo.play('/good/stream/live.aac');
      assert.strictEqual(stereo.sleepsIn, undefined);

      for (const url of [A, B]) stereo.queue.add(url, { position: 59_000 });
      await stereo.queue.play();
      await advanceClock(1000);
      assert.strictEqual(stereo.queue.index, 1, 'the queue no longer waits');
    },
  );

  test('a time runs on through a change to a station', async function (assert) {
    const stereo = await sleeping(8000);
    await stereo.play('/good/stream/live.aac');
    assert.strictEqual(stereo.sleepsIn, 8000);
  });

  test.each('the queue waits after', ['sound', 'chapter'], async function (assert, after) {
    const stereo = stereoService();
    for (const url of [A, B, A]) stereo.queue.add(url, { chapters, position: 50_000 });
    await stereo.queue.play();
    stereo.sleepAfter(after);
    await advanceClock(10_000);
    assert.deepEqual(
      [stereo.isPlaying, stereo.queue.index, stereo.sleepsIn],
      [false, 0, undefined],
    );
    await stereo.queue.next();
    assert.strictEqual(level(stereo), 1);
    await advanceClock(10_000);
    assert.deepEqual([stereo.isPlaying, stereo.queue.index], [true, 2], 'and only once');
  });
});

eachApi('Unit | fades and the output device', function (hooks) {
  setupFake(hooks);

  test('a fade only moves towards its level, and unmuting undoes one to silence', async function (assert) {
    const stereo = stereoService({ initialVolume: 70 });
    const levels = [];
    stereo.on('volume-change', (volume) => levels.push(volume));
    await stereo.fade('-20', '150');
    assert.deepEqual(
      levels,
      levels.toSorted((a, b) => b - a),
    );
    assert.strictEqual(stereo.volume, 0);
    stereo.toggleMute();
    assert.strictEqual(stereo.volume, 70);
  });

  test('setting the volume ends it, even to the same level', async function (assert) {
    const stereo = stereoService();
    const first = stereo.fade(0, 50);
    stereo.volume = 100;
    await first;
    await withFakeTimers(async (pass) => {
      const second = stereo.fade(0, 60_000);
      await pass(1000);
      assert.true(stereo.volume < 100);
      stereo.volume = 40;
      await second;
      await pass(1000);
    });
    assert.strictEqual(stereo.volume, 40);
  });

  test('unmuting undoes a fade to silence that was cut short', async function (assert) {
    const stereo = stereoService({ initialVolume: 70 });
    await withFakeTimers(async (pass) => {
      stereo.fade(0, 1000);
      await pass(500);
      stereo.fade(0, 1000);
      await pass(900);
    });
    stereo.toggleMute();
    stereo.toggleMute();
    assert.strictEqual(stereo.volume, 70);
  });

  test('a later fade takes over, no time is at once, and NaN changes nothing', async function (assert) {
    const stereo = stereoService();
    await Promise.all([stereo.fade(0, 60_000), stereo.fade(30, 50), stereo.fade(NaN, 10)]);
    assert.strictEqual(stereo.volume, 30);
    stereo.fade(60, 0);
    assert.strictEqual(stereo.volume, 60);
  });

  test('the device holds for the sound that plays and for later ones', async function (assert) {
    const stereo = stereoService();
    const { sound } = await stereo.play(A);
    stereo.outputDevice = 'kitchen';
    const later = await stereo.play(B);
    assert.deepEqual(
      [sound.audioElement.sinkId, later.sound.audioElement.sinkId],
      ['kitchen', 'kitchen'],
    );
    stereo.outputDevice = null;
    await settled();
    assert.deepEqual([stereo.outputDevice, later.sound.audioElement.sinkId], ['', '']);
  });

  test('a device that is refused leaves the one before it', async function (assert) {
    const stereo = stereoService();
    const { sound } = await stereo.play(A);
    const { prototype } = sound.audioElement.constructor;
    const [{ setSinkId }, { error }] = [prototype, console];
    prototype.setSinkId = function (id) {
      return id === 'attic'
        ? Promise.reject(new Error('No such device'))
        : setSinkId.call(this, id);
    };
    console.error = (message) => assert.step(message);
    try {
      stereo.outputDevice = 'desk';
      stereo.outputDevice = 'attic';
      await waitUntil(() => stereo.outputDevice === 'desk');
      const later = await stereo.play(B);
      assert.deepEqual(
        [sound.audioElement.sinkId, later.sound.audioElement.sinkId],
        ['desk', 'desk'],
      );
    } finally {
      prototype.setSinkId = setSinkId;
      console.error = error;
    }
    assert.verifySteps(['outputDevice "attic":']);
  });
});
