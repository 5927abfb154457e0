import { startWithin } from 'ember-stereo/-private/formats/numbers';
import { rewindAfter } from 'ember-stereo/-private/loading/rewind';
import { startPoint } from 'ember-stereo/-private/loading/start-point';
import { withSpeedOption } from 'ember-stereo/-private/track/own-speed';
import { trimOf } from 'ember-stereo/-private/track/trim';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { holds } from '../helpers/property';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const time = fc.integer({ min: 0, max: 100_000 });
const anyValue = fc.oneof(time, time.map(String), fc.double(), fc.string(), fc.constant(null));
const pause = fc.integer({ min: -DAY, max: 3 * DAY });

module('Unit | own options | rules', function () {
  test('a start outside the audio is 0, and an unknown length has no outside', function (assert) {
    const starts = [-1, 0, 999, 1000, 5000];
    assert.deepEqual(
      starts.map((start) => startWithin(start, 1000)),
      [0, 0, 999, 0, 0],
    );
    for (const unknown of [undefined, 0]) assert.strictEqual(startWithin(5000, unknown), 5000);
  });

  test('any intro and outro leave some of a file to play', function (assert) {
    const length = fc.integer({ min: 1, max: 200_000 });
    holds(assert, anyValue, anyValue, length, (skipStart, skipEnd, duration) => {
      const { start, end } = trimOf({ skipStart, skipEnd }, duration);
      return start >= 0 && Math.min(end, duration) - start >= Math.min(duration, 100);
    });
  });

  test('the default rewind is as the docs list it, and never shrinks', function (assert) {
    assert.deepEqual(
      [9999, 10_000, MINUTE, HOUR, DAY, 400 * DAY].map((ms) => rewindAfter(ms, true)),
      [0, 2000, 3000, 12_000, 30_000, 30_000],
    );
    holds(assert, pause, time, (ms, more) => rewindAfter(ms, true) <= rewindAfter(ms + more, true));
  });

  test('a start is never in the outro, or moved into the intro, whatever the rule gives', function (assert) {
    const resumes = fc.constantFrom({ kind: 'cued' }, { kind: 'exact' }, { kind: 'paused', at: 0 });
    holds(assert, time, time, time, resumes, anyValue, (place, intro, outro, resume, given) => {
      const trim = trimOf({ skipStart: intro, skipEnd: outro }, 120_000);
      const start = startPoint({ place, resume, trim, rewind: () => given, now: DAY });
      const [least, most] = [Math.min(place, trim.start), Math.max(place, trim.start)];
      return start < trim.end && start >= least && start <= most;
    });
  });

  test("the listener's speed outlasts the same option, and a copy of the options", function (assert) {
    const speeds = fc.constantFrom(0.5, 1, 1.25, 2, 3);
    holds(assert, speeds, speeds, (given, chosen) => {
      const own = { ...withSpeedOption(undefined, { speed: given }), speed: chosen };
      const copies = [own, withSpeedOption(own, own), withSpeedOption(undefined, own)];
      return copies.every((copy) => withSpeedOption(copy, { speed: given }).speed === chosen);
    });
  });
});
