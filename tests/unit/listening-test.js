import { settled } from '@ember/test-helpers';
import { lengthOf, withRange } from 'ember-stereo/-private/formats/played-ranges';
import { advanceClock, dropStream, restoreStream } from 'ember-stereo/test-support/stereo-setup';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { eachApi, record, setupFake, stereoService } from '../helpers';
import { until } from '../helpers/ears';
import { setHidden, setupPage } from '../helpers/page';
import { holds } from '../helpers/property';

const [A, B, LIVE] = ['/good/60000/a.mp3', '/good/20000/b.mp3', '/good/stream/live.aac'];

function listening() {
  const stereo = stereoService();
  const [heard, reached] = [record(stereo, 'audio-listened'), record(stereo, 'audio-milestone')];
  return {
    stereo,
    stretches: () => heard.map(({ from, to, elapsed }) => [from, to, elapsed]),
    milestones: () => reached.map(({ percent }) => percent),
  };
}

eachApi('Unit | what was heard', function (hooks) {
  setupFake(hooks);
  setupPage(hooks);

  test('a stretch ends at a seek, a pause, a hidden page and a change of sound', async function (assert) {
    const { stereo, stretches } = listening();
    await stereo.play(A);
    await advanceClock(2000);
    stereo.position = 30_000;
    stereo.playbackSpeed = 2;
    await advanceClock(1000);
    stereo.pause();
    stereo.rewind(5000);
    await stereo.play(A);
    await advanceClock(500);
    setHidden(true);
    await advanceClock(500);
    await stereo.play(B);
    assert.deepEqual(stretches(), [
      [0, 2000, 2000],
      [30_000, 32_000, 1000],
      [27_000, 28_000, 500],
      [28_000, 29_000, 500],
    ]);
  });

  test('a whole file is told of in stretches of 30 s at most, through the queue', async function (assert) {
    const { stereo, stretches, milestones } = listening();
    for (const url of [A, B]) stereo.queue.add(url);
    await stereo.queue.play();
    for (let n = 0; n < 12; n++) await advanceClock(5000);
    assert.deepEqual(stretches(), [
      [0, 30_000, 30_000],
      [30_000, 60_000, 30_000],
    ]);
    assert.deepEqual(milestones(), [25, 50, 75, 95]);
  });

  test('audio that is skipped does not count, and audio heard twice counts once', async function (assert) {
    const { stereo, milestones } = listening();
    await stereo.play(B);
    for (const position of [0, 0, 2000, 15_000]) {
      stereo.position = position;
      await advanceClock(4000);
    }
    assert.deepEqual(milestones(), [25, 50]);
    stereo.fastForward(60_000);
    await settled();
    assert.deepEqual(milestones(), [25, 50]);
  });

  test("a seek by the element's own controls is in no stretch", async function (assert) {
    const { stereo, stretches } = listening();
    const { sound } = await stereo.play(A);
    await advanceClock(1000);
    sound.audioElement.currentTime = 40;
    await advanceClock(1000);
    stereo.stop();
    assert.deepEqual(stretches(), [
      [0, 1000, 1000],
      [40_000, 41_000, 1000],
    ]);
  });

  test("a station's outage ends a stretch, and it has no milestones", async function (assert) {
    const { stereo, stretches, milestones } = listening();
    await stereo.play(LIVE);
    await advanceClock(3000);
    await dropStream();
    assert.deepEqual(stretches(), [[0, 3000, 3000]]);
    await restoreStream();
    await until(
      () => stereo.currentSound.audioElement.readyState && !stereo.currentSound.audioElement.ended,
    );
    await advanceClock(2000);
    stereo.pause();
    assert.deepEqual([stretches().map((stretch) => stretch[2]), milestones()], [[3000, 2000], []]);
  });
});

module('Unit | heard ranges', function () {
  test('their length is that of the audio which any of them covers', function (assert) {
    holds(assert, fc.array(fc.tuple(fc.nat(50), fc.nat(10))), (spans) => {
      const ranges = spans.reduce(
        (all, [from, length]) => withRange(all, [from, from + length]),
        [],
      );
      const covered = new Set(
        spans.flatMap(([from, length]) => Array.from({ length }, (_, n) => from + n)),
      );
      return lengthOf(ranges) === covered.size;
    });
  });
});
