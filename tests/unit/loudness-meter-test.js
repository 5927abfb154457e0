import { LoudnessMeter, peakOf } from 'ember-stereo/-private/formats/speech/loudness';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { decodedRecording } from '../helpers/decoding';
import { holds } from '../helpers/property';
import { amplified, inPieces, joined, noise, RATE, silence, tones } from '../helpers/signals';

/** A 1 kHz sine. The EBU gives its level by its peak. */
const sine = (seconds, peak, rate = RATE) => tones(seconds, [1000], peak - 3.0103, rate);

function meterOf(pieces, rate = RATE) {
  const meter = new LoudnessMeter();
  for (const channels of pieces) meter.add(channels, rate);
  return meter;
}

function isNear(assert, actual, expected, margin = 0.1) {
  assert.true(Math.abs(actual - expected) <= margin, `${actual} is near ${expected}`);
}

module('Unit | loudness meter', function () {
  // prettier-ignore
  const CASES = {
    1: [-23, [20, -23]],
    2: [-33, [20, -33]],
    3: [-23, [10, -36], [60, -23], [10, -36]],
    4: [-23, [10, -72], [10, -36], [60, -23], [10, -36], [10, -72]],
    5: [-23, [20, -26], [20.1, -20], [20, -26]],
  };
  test.each('EBU Tech 3341, case', CASES, function (assert, [lufs, ...parts]) {
    const pieces = parts.flatMap(([seconds, peak]) => {
      const tenth = sine(0.1, peak);
      return Array(Math.round(seconds * 10)).fill([tenth, tenth]);
    });
    isNear(assert, meterOf(pieces).integrated, lufs);
  });

  test('EBU Tech 3341, case 6: surround channels weigh more, and the LFE nothing', function (assert) {
    const five = [-28, -28, -24, -30, -30].map((peak) => sine(2, peak));
    isNear(assert, meterOf([five]).integrated, -23);
    isNear(assert, meterOf([five.toSpliced(3, 0, sine(2, -6))]).integrated, -23);
  });

  // The figures are those of `ffmpeg -i file -af ebur128 -f null -`.
  test.each(
    'it agrees with ffmpeg on',
    {
      'tune.mp3': ['tune.mp3', 48000, -19.2],
      'a stereo MP3': ['tune.22k.mp3', 22050, -19.2],
      'tune.vorbis.ogg': ['tune.vorbis.ogg', 44100, -18.8],
      'a low voice': ['speech/low.ogg', 22050, -20.8],
      'a high voice': ['speech/high.ogg', 48000, -20.3],
      'a whisper': ['speech/whisper.ogg', 22050, -22.4],
    },
    async function (assert, [recording, rate, lufs]) {
      isNear(
        assert,
        meterOf([await decodedRecording(recording, rate)], rate).integrated,
        lufs,
        0.5,
      );
    },
  );

  test('mono is one channel, at any sample rate', function (assert) {
    for (const rate of [8000, 11025, 22050, 44100, 48000, 96000]) {
      isNear(assert, meterOf([[sine(1, -20, rate)]], rate).integrated, -23, 0.25);
    }
  });

  test('the sample rate and the channels may change', function (assert) {
    const meter = meterOf([[sine(2.05, -20)]]);
    meter.add([sine(2, -23, 22050), sine(2, -23, 22050)], 22050);
    isNear(assert, meter.integrated, -23);
    isNear(assert, meter.seconds, 3.7);
  });

  test('silence has no loudness, and adds no seconds', function (assert) {
    const meter = meterOf([[], [silence(0)], [silence(2)], [sine(2, -75)]]);
    assert.deepEqual([meter.integrated, meter.seconds], [undefined, 0]);
    meter.add([joined(sine(5, -20), silence(5))], RATE);
    isNear(assert, meter.seconds, 5, 0.5);
  });

  test('a sample that is not a number spoils only its own blocks', function (assert) {
    const samples = sine(3, -20).fill(NaN, RATE, RATE + 1);
    samples[1.5 * RATE] = Infinity;
    const meter = meterOf([[samples]]);
    isNear(assert, meter.integrated, -23);
    isNear(assert, meter.seconds, 1.9);
  });

  test('a gain moves it by as much, however the audio is cut up', function (assert) {
    const rate = 8000;
    const samples = joined(...[-25, -45, -20].map((level) => noise(1, 'pink', level, 1, rate)));
    const whole = meterOf([[samples]], rate);
    const lengths = fc.array(fc.integer({ min: 20, max: 9000 }), { minLength: 1 });
    holds(assert, lengths, fc.integer({ min: -15, max: 10 }), (cuts, gain) => {
      const meter = meterOf(inPieces([amplified(samples, gain)], cuts), rate);
      const error = meter.integrated - whole.integrated - gain;
      return Math.abs(error) < 0.01 && meter.seconds === whole.seconds;
    });
  });

  test('the peak is the largest size in any channel, from one index to before another', function (assert) {
    const channel = fc.float32Array({ minLength: 20, maxLength: 20, noNaN: true });
    const index = fc.integer({ min: -5, max: 25 });
    holds(assert, fc.array(channel, { maxLength: 3 }), index, index, (channels, from, to) => {
      const within = channels.flatMap((one) => [...one].filter((_, at) => at >= from && at < to));
      return peakOf(channels, from, to) === Math.max(0, ...within.map(Math.abs));
    });
  });
});
