import { settled } from '@ember/test-helpers';
import { world } from 'ember-stereo/test-support/-private/world';
import { advanceClock, blockAutoplay } from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';
import { absolute, eachApi, namesIn, record, setupFake, stereoService } from '../helpers';
import { castSettled, setupCastSdk, startCast } from '../helpers/casting';
import Manual from '../helpers/manual-connection';
import { reload } from '../helpers/reload';
import { idle, withFakeTimers } from '../helpers/timers';

const [A, B] = ['a', 'b'].map((name) => absolute(`/good/60000/${name}.mp3`));
const LIVE = '/good/stream/live.mp3';
const PLACES = { rememberPositions: true };
const INTRO = { skipStart: 10_000 };
const OUTRO = { skipEnd: 20_000 };

const playing = () => [...world.elements].filter(({ paused }) => !paused);
const heardAt = () => playing().map(({ currentTime }) => currentTime * 1000);
const endsOf = (stereo) => record(stereo, 'audio-paused', 'audio-ended');

async function leftAt(position) {
  const first = stereoService(PLACES);
  await first.play(A, { position });
  first.pause();
  return reload(first);
}

class SlowToPause extends Manual {
  pause() {
    setTimeout(() => super.pause());
  }
}

eachApi('Unit | own options | intro and outro', function (hooks) {
  setupFake(hooks);

  module('skipStart', function () {
    test('every start from the beginning skips the intro, with no seek event', async function (assert) {
      const stereo = stereoService(PLACES);
      const seeks = record(stereo, 'audio-position-will-change');
      const { sound } = await stereo.play(A, INTRO);
      assert.deepEqual([heardAt(), stereo.position], [[10_000], 10_000]);
      await advanceClock(50_000);
      assert.deepEqual([stereo.position, stereo.progressOf(A).isFinished], [0, true]);
      await sound.play();
      assert.deepEqual(heardAt(), [10_000], 'after the end');
      await advanceClock(5000);
      stereo.stop();
      await stereo.togglePause();
      assert.deepEqual([heardAt(), seeks], [[10_000], []], 'after a stop');
    });

    test('a restart while it plays, and a play from a listener of a stop, skip it', async function (assert) {
      const stereo = stereoService();
      await stereo.play(A, INTRO);
      await advanceClock(5000);
      await stereo.play(A, { restart: true });
      assert.deepEqual(heardAt(), [10_000]);
      await advanceClock(5000);
      stereo.one('audio-paused', ({ sound }) => sound.play());
      stereo.stop();
      await settled();
      assert.deepEqual(heardAt(), [10_000]);
    });

    test('a position, a seek and a remembered place win', async function (assert) {
      const stereo = await leftAt(4000);
      await stereo.play(A, INTRO);
      assert.deepEqual(heardAt(), [4000]);
      const { sound } = await stereo.play(B, { ...INTRO, position: 0 });
      assert.deepEqual(heardAt(), [0]);
      stereo.stop();
      sound.position = 0;
      await sound.play();
      assert.deepEqual(heardAt(), [0]);
      stereo.stop();
      await sound.play({ position: 0 });
      assert.deepEqual(heardAt(), [0]);
    });

    test('a load, a preload and a blocked start save no place', async function (assert) {
      const stereo = stereoService({ ...PLACES, rememberSession: true });
      const { sound } = await stereo.load(A, INTRO);
      blockAutoplay();
      void sound.play();
      await settled();
      stereo.pause();
      await settled();
      assert.strictEqual(sound.position, 0);
      const again = await reload(stereo);
      assert.deepEqual(
        [again.progressOf(A), again.selection.options.position],
        [undefined, undefined],
      );
    });

    test.each('the queue skips it, with a crossfade of', [0, 2000], async function (assert, ms) {
      const stereo = stereoService(PLACES);
      stereo.queue.crossfade = ms;
      stereo.queue.add(A, OUTRO);
      stereo.queue.add(B, INTRO);
      await stereo.queue.play();
      await advanceClock(ms ? 38_000 : 39_980);
      assert.deepEqual(heardAt(), [ms ? 38_000 : 39_980, 10_000], 'it is early');
      assert.strictEqual(stereo.progressOf(B), undefined);
      await advanceClock(ms || 20);
      assert.deepEqual([stereo.queue.index, heardAt()], [1, [10_000 + (ms || 20)]]);
    });

    test('repeat one and Previous go to the end of the intro', async function (assert) {
      const stereo = stereoService(PLACES);
      stereo.queue.repeat = 'one';
      stereo.queue.add(A, { ...INTRO, ...OUTRO });
      await stereo.queue.play();
      await advanceClock(30_000);
      assert.deepEqual(heardAt(), [10_000]);
      await advanceClock(5000);
      await stereo.queue.back();
      assert.deepEqual(heardAt(), [10_000]);
    });

    test.each(
      'the whole file plays, given',
      {
        'negative lengths': { skipStart: -5, skipEnd: -5 },
        'no numbers': { skipStart: 'soon', skipEnd: NaN },
        'too long an intro': { skipStart: 90_000 },
        'too long an outro': { skipEnd: 60_000 },
        'lengths that cover it': { skipStart: 30_000, skipEnd: 40_000 },
      },
      async function (assert, options) {
        const stereo = stereoService();
        await stereo.play(A, options);
        await advanceClock(59_000);
        assert.deepEqual(heardAt(), [59_000]);
      },
    );

    test('a station ignores both', async function (assert) {
      const stereo = stereoService();
      await stereo.play(LIVE, { ...INTRO, ...OUTRO });
      await advanceClock(1000);
      assert.deepEqual([stereo.isPlaying, stereo.position], [true, 1000]);
    });
  });

  module('skipEnd', function () {
    test('playing into the outro is the end', async function (assert) {
      const stereo = stereoService(PLACES);
      const [ends, listened] = [endsOf(stereo), record(stereo, 'audio-listened')];
      const milestones = record(stereo, 'audio-milestone');
      await stereo.play(A, { ...INTRO, ...OUTRO });
      await advanceClock(29_999);
      assert.deepEqual(ends, []);
      await advanceClock(3000);
      assert.deepEqual(namesIn(ends), ['audio-paused', 'audio-ended']);
      assert.deepEqual([heardAt(), stereo.position, stereo.duration], [[], 0, 60_000]);
      assert.true(stereo.progressOf(A).isFinished);
      assert.deepEqual([listened[0].from, listened.at(-1).to], [10_000, 40_000]);
      assert.strictEqual(milestones.at(-1).percent, 95);
    });

    test.each(
      'a seek into it is as a seek to the end, while',
      ['playing', 'paused'],
      async function (assert, state) {
        const stereo = stereoService(PLACES);
        const log = record(stereo, 'audio-paused', 'audio-ended', 'audio-played');
        const outcomes = [];
        for (const [url, options, position] of [
          [A, {}, 60_000],
          [`${A}?2`, OUTRO, 45_000],
        ]) {
          stereo.queue.clear();
          stereo.queue.add(url, options);
          stereo.queue.add(B);
          await stereo.queue.play(0);
          if (state === 'paused') stereo.pause();
          log.length = 0;
          stereo.position = position;
          await settled();
          outcomes.push([namesIn(log), stereo.queue.index, stereo.progressOf(url).isFinished]);
        }
        assert.deepEqual(outcomes[1], outcomes[0]);
      },
    );

    test('a place or a position in the outro starts the file over', async function (assert) {
      const stereo = await leftAt(50_000);
      const ends = record(stereo, 'audio-ended');
      await stereo.play(A, { ...INTRO, ...OUTRO });
      assert.deepEqual(heardAt(), [10_000]);
      await stereo.play(B, { ...OUTRO, position: 45_000 });
      assert.deepEqual([heardAt(), ends], [[0], []]);
    });

    test('places from elsewhere are kept as they came', async function (assert) {
      const stereo = stereoService(PLACES);
      await stereo.play(A, { ...INTRO, ...OUTRO });
      stereo.pause();
      stereo.setProgress(A, { position: 50_000 });
      await settled();
      assert.strictEqual(stereo.progressOf(A).position, 50_000);
      stereo.setProgress(A, { position: 0, isFinished: true });
      await settled();
      assert.deepEqual([stereo.position, stereo.progressOf(A).isFinished], [0, true]);
      await stereo.togglePause();
      assert.deepEqual(heardAt(), [10_000]);
    });

    test('Up Next goes on from it, at the shared speed', async function (assert) {
      const stereo = stereoService({ ...PLACES, upNext: true });
      stereo.queue.add(B);
      await stereo.play(A, { ...INTRO, ...OUTRO, speed: 2 });
      await advanceClock(15_000);
      assert.deepEqual(
        [stereo.currentSound.url, stereo.playbackSpeed, stereo.progressOf(A).isFinished],
        [B, 1, true],
      );
    });

    test('the sleep timer goes by it', async function (assert) {
      const stereo = stereoService();
      stereo.queue.add(A, { ...OUTRO, speed: 2 });
      stereo.queue.add(B);
      await stereo.queue.play();
      stereo.sleepAfter('sound');
      assert.strictEqual(stereo.sleepsIn, 20_000);
      await advanceClock(20_000);
      assert.deepEqual([heardAt(), stereo.queue.index, stereo.sleepsIn], [[], 0, undefined]);
    });

    test.each(
      "an app's connection ends on time and once, if it pauses",
      { 'at once': Manual, late: SlowToPause },
      async function (assert, connection) {
        const stereo = stereoService();
        const ends = endsOf(stereo);
        await withFakeTimers(async (pass) => {
          const options = { ...INTRO, ...OUTRO, useConnections: [connection] };
          const { sound, connection: own } = await stereo.play(A, options);
          assert.strictEqual(own.at, 10_000);
          own.at = 39_970;
          await pass(160);
          own.at = 40_000;
          await pass(30);
          await idle();
          assert.deepEqual([namesIn(ends), own.at], [['audio-paused', 'audio-ended'], 0]);
          await sound.play();
          assert.strictEqual(own.at, 10_000);
        });
      },
    );
  });

  module('remember: false', function () {
    test('no saved place is used or shown, and the live one holds', async function (assert) {
      const stereo = await leftAt(30_000);
      const proxy = stereo.soundProxy(A);
      assert.deepEqual(
        [proxy.startFor(), proxy.startFor(undefined, { remember: false })],
        [30_000, undefined],
      );
      await stereo.load(A, { remember: false });
      assert.strictEqual(proxy.startFor(), undefined, 'the option lasts');
      stereo.queue.add(A);
      await stereo.queue.play();
      assert.deepEqual(heardAt(), [0]);
      await advanceClock(2000);
      stereo.pause();
      await stereo.play(A);
      assert.deepEqual(heardAt(), [2000]);
    });

    test('a restored selection starts at its beginning', async function (assert) {
      const first = stereoService({ rememberSession: true });
      await first.play(A, { remember: false, position: 30_000 });
      const stereo = await reload(first);
      assert.strictEqual(stereo.selection.options.position, undefined);
      await stereo.togglePause();
      assert.deepEqual(heardAt(), [0]);
    });
  });

  module('in a cast', function (hooks) {
    setupCastSdk(hooks);

    test('the receiver starts past the intro each time, and stops at the outro', async function (assert) {
      const stereo = stereoService(PLACES);
      await stereo.load(A, { ...INTRO, ...OUTRO, speed: 2 });
      await startCast(stereo);
      const ends = endsOf(stereo);
      const { element } = this.tv;
      await stereo.play(A);
      await castSettled();
      assert.deepEqual([element.currentTime, element.playbackRate], [10, 2]);
      stereo.position = 45_000;
      await castSettled();
      assert.deepEqual([namesIn(ends), element.paused], [['audio-paused', 'audio-ended'], true]);
      assert.true(stereo.progressOf(A).isFinished);
      await stereo.togglePause();
      await castSettled();
      assert.deepEqual([element.currentTime, element.paused], [10, false]);
    });
  });
});
