import { GainSteps } from 'ember-stereo/-private/formats/speech/gain-steps';
import { MP3_GAIN_STEP } from 'ember-stereo/-private/formats/speech/mp3-gain';
import { TargetGain } from 'ember-stereo/-private/formats/speech/target-gain';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { holds } from '../helpers/property';

const FRAME = 1152 / 44_100;
const RATE = 48_000;

const decibels = fc.double({ min: -30, max: 24, noNaN: true });
const peaks = fc.double({ min: 0, max: 1.5, noNaN: true });
const frames = fc.array(
  fc.record({
    gain: fc.option(decibels, { nil: undefined }),
    peak: fc.option(peaks, { nil: undefined }),
  }),
  { maxLength: 300, size: 'max' },
);

function stepsFor(list) {
  const steps = new GainSteps();
  return list.map(({ gain, peak }) => steps.next(FRAME, gain, peak));
}

const steady = (seconds, frame) => Array(Math.ceil(seconds / FRAME)).fill(frame);

/** A second of a 1 kHz tone. In one channel its loudness is 3 LU under its peak. */
const tone = (peak) =>
  Float32Array.from({ length: RATE }, (_, n) => 10 ** (peak / 20) * Math.sin((Math.PI * n) / 24));

module('Unit | the gain of an MP3 frame', function () {
  test('a raised frame never passes -1 dBFS, and one whose peak is unknown is never raised', function (assert) {
    holds(assert, frames, (list) =>
      stepsFor(list).every(
        (steps, n) => steps <= 0 || 20 * Math.log10(list[n].peak) + steps * MP3_GAIN_STEP <= -0.999,
      ),
    );
  });

  test('it rises by one step at a time', function (assert) {
    holds(assert, frames, (list) =>
      stepsFor(list).every((steps, n, all) => Number.isInteger(steps) && !(steps > all[n - 1] + 1)),
    );
  });

  test('whatever came before, it settles near a gain that the peaks allow', function (assert) {
    holds(assert, frames, decibels, (list, gain) => {
      const last = stepsFor([...list, ...steady(7, { gain, peak: 0.01 })]).at(-1);
      return Math.abs(last - gain / MP3_GAIN_STEP) <= 0.75;
    });
  });

  test('a measure that wavers between two steps does not move it', function (assert) {
    const list = Array.from({ length: 200 }, (_, n) => ({ gain: n % 2 ? 5.1 : 5.4, peak: 0.1 }));
    assert.strictEqual(new Set(stepsFor(list)).size, 1);
  });

  test('after a peak it waits before it rises', function (assert) {
    const soft = { gain: 12, peak: 0.05 };
    const steps = stepsFor([soft, { gain: 12, peak: 0.6 }, ...steady(4, soft)]);
    assert.deepEqual(
      [steps[0], steps[1], steps[Math.round(1.9 / FRAME)], steps.at(-1)],
      [8, 2, 2, 8],
    );
  });
});

module('Unit | the gain of a file', function () {
  function gainOf(channels, statedLoudness) {
    const gain = new TargetGain({ statedLoudness, format: { channels: channels.length } });
    gain.add(channels, RATE);
    return gain.decibels;
  }

  test('it aims at -16 LUFS, and -19 for mono', function (assert) {
    assert.near(gainOf([tone(-23), tone(-23)]), 7, 0.2);
    assert.near(gainOf([tone(-23)]), 7, 0.2);
  });

  test('tags win over the measure, and an album over a track', function (assert) {
    const channels = [tone(-23), tone(-23)];
    assert.strictEqual(gainOf(channels, { track: -10 }), -6);
    assert.strictEqual(gainOf(channels, { track: -10, album: -20 }), 4);
  });

  test('silence and hiss get no gain, and nothing gets over 24 dB', function (assert) {
    assert.deepEqual(
      [-Infinity, -55, -45].map((peak) => gainOf([tone(peak)])),
      [undefined, undefined, 24],
    );
  });
});
