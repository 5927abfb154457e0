import { BufferGauge } from 'ember-stereo/-private/engine/buffer-gauge';
import { ContentFaults } from 'ember-stereo/-private/engine/recovery/content-faults';
import { ElementPool } from 'ember-stereo/-private/engine/element-pool';
import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { whenFileOrStationIsKnown } from 'ember-stereo/-private/engine/length-wait';
import { StallDetector } from 'ember-stereo/-private/engine/recovery/stall-detector';
import { runDueTimers, setBackgroundTimer } from 'ember-stereo/-private/engine/timers';
import { readTextFrames } from 'ember-stereo/-private/formats/id3-text';
import { nowPlayingOf } from 'ember-stereo/-private/formats/now-playing';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { holds } from '../helpers/property';

const syncsafe = (size) => [21, 14, 7, 0].map((shift) => (size >> shift) & 127);
const ascii = (text) => [...text].map((letter) => letter.charCodeAt(0));
const utf16 = (text, isBig) =>
  text.split('').flatMap((unit) => {
    const pair = [unit.charCodeAt(0) & 255, unit.charCodeAt(0) >> 8];
    return isBig ? pair.reverse() : pair;
  });
const ENCODERS = [
  (text) => [1, 0xff, 0xfe, ...utf16(text)],
  (text) => [1, 0xfe, 0xff, ...utf16(text, true)],
  (text) => [2, ...utf16(text, true)],
  (text) => [3, ...new TextEncoder().encode(text), 0],
];

function id3(version, id, body) {
  const size = version === 3 ? [0, 0, body.length >> 8, body.length & 255] : syncsafe(body.length);
  const frame = [...ascii(id), ...size, 0, 0, ...body];
  return [...ascii('ID3'), version, 0, 0, ...syncsafe(frame.length), ...frame];
}

module('Unit | engine', function (hooks) {
  let now;
  let isHidden;
  let restore;
  hooks.beforeEach(() => {
    [now, isHidden] = [0, false];
    const platform = { isGecko: false, isWebKit: false, isHidden: () => isHidden };
    restore = useEnvironment({ ...platform, now: () => now, setTimer() {} });
  });
  hooks.afterEach(() => restore());

  test('a busy page has time to report its data, and a hidden one is still checked', function (assert) {
    const detector = new StallDetector();
    const sureAt = (...times) =>
      times.map((time) => ((now = time), detector.observe({}), detector.isSure));
    assert.deepEqual(sureAt(200, 2700, 2900, 3100, 3300, 3500), [
      true,
      false,
      false,
      false,
      false,
      true,
    ]);
    assert.deepEqual(sureAt(5000, 7000), [false, false], 'busy twice in a row');
    isHidden = true;
    assert.true(sureAt(8000, 9000).includes(true));
  });

  test.each(
    'a decoder gets two seconds to catch up, if it has the data',
    {
      'a resting download': [{}, { ahead: 300 }, 2000],
      'a Media Source': [{ isScripted: true }, { ahead: 30, isDownloading: true }, 2000],
      'a download that wants more': [{}, { ahead: 300, isDownloading: true }, 200],
      'an empty buffer': [{ isScripted: true }, { ahead: 0 }, 200],
    },
    function (assert, [source, gauge, sureAfter]) {
      const detector = new StallDetector();
      const pipeline = { isReady: true, isSilent: false, source, gauge };
      detector.observe(pipeline);
      pipeline.isSilent = true;
      do {
        now += 200;
        detector.observe(pipeline);
      } while (!detector.isSure && now < 10_000);
      assert.strictEqual(now, sureAfter);
    },
  );

  test('in Firefox a growing length means a station, unless a script is making it grow', function (assert) {
    const undo = useEnvironment({ isGecko: true });
    const buffered = { length: 1, start: () => 0, end: () => element.duration };
    const element = { currentTime: 0, networkState: 2, buffered };
    const gauge = new BufferGauge(element);
    for (element.duration of [2, 4, 6]) gauge.update();
    assert.true(gauge.isEndless);
    gauge.update(true);
    assert.false(gauge.isEndless);
    undo();
  });

  test('in Firefox a file stays a file as its download ends, and only growth undoes that', function (assert) {
    const undo = useEnvironment({ isGecko: true });
    const gaugeAfter = (...steps) => {
      const element = { currentTime: 0 };
      const gauge = new BufferGauge(element);
      for (const [duration, end, networkState = 2] of steps) {
        const buffered = { length: 1, start: () => 0, end: () => end };
        Object.assign(element, { duration, buffered, networkState });
        gauge.update();
      }
      return [gauge.isEndless, gauge.mayBeWholeFile];
    };
    assert.deepEqual(gaugeAfter([20, 20]), [true, true], 'whole at once, or a station');
    assert.deepEqual(gaugeAfter([20, 20], [20, 20, 1]), [false, false], 'it has suspended');
    assert.deepEqual(gaugeAfter([20, 5], [20, 20]), [false, false], 'its download has caught up');
    assert.deepEqual(gaugeAfter([20, 5], [21, 21], [21, 21, 1]), [false, false], 'an estimate');
    assert.deepEqual(gaugeAfter([4, 4], [5, 5]), [true, false], 'a station');
    assert.deepEqual(gaugeAfter([4, 4], [5, 4]), [true, false], 'whose buffer is shown late');
    assert.deepEqual(gaugeAfter([4, 0], [5, 5]), [true, false], 'or not at first');
    assert.deepEqual(gaugeAfter([4, 4], [5, 5], [6, 6], [6, 6, 1]), [true, false], 'cut');
    undo();
  });

  test.each(
    'in Firefox a source that may be a station is waited for',
    {
      'until it suspends': [0, 'suspend', 10],
      'until it grows': [0, 'durationchange', 10],
      'for a moment': [0, 'progress', 150],
      'for longer, if it has a start': [5, 'progress', 2000],
      'for a moment, if its start is past its end': [50, 'progress', 150],
    },
    function (assert, [start, event, knownAt]) {
      const element = Object.assign(new EventTarget(), { duration: 20 });
      const { signal } = new AbortController();
      whenFileOrStationIsKnown(element, start, signal, () => assert.step(`at ${now}`));
      for (now = 10; now < 3000; now += 10) {
        element.dispatchEvent(new Event(event));
        runDueTimers();
      }
      assert.verifySteps([`at ${knownAt}`]);
    },
  );

  test('damage of any length is stepped over or given up on, in a few tries', function (assert) {
    holds(
      assert,
      fc.integer({ min: 1, max: 500 }),
      fc.integer({ min: 1, max: 200 }),
      (from, length) => {
        const faults = new ContentFaults();
        let at = from;
        for (let tries = 0; tries < 7; tries++) {
          const remedy = faults.diagnose({ at, duration: 1000, isDamage: true });
          if (remedy === 'fail') return length > 30;
          at += remedy;
          if (at >= from + length) return at - from <= 2 * length + 0.5;
        }
        return false;
      },
    );
  });

  test('a network fault skips nothing, and is in the content only if it stays in one place', function (assert) {
    const remedies = (places, duration, isDamage = false) => {
      const faults = new ContentFaults();
      return places.map((at) => faults.diagnose({ at, duration, isDamage }));
    };
    assert.deepEqual(remedies([10, 20, 30, 40, 50, 60, 70], 600), Array(7).fill(0));
    assert.deepEqual(remedies(Array(7).fill(10), 600), [0, 0, 0, 0, 0, 0, 'fail']);
    assert.deepEqual(remedies([598, 598], 600), [0, 'end']);
    assert.deepEqual(remedies(Array(9).fill(4), Infinity), Array(9).fill(0), 'a station');
    assert.deepEqual(remedies([4, 4], Infinity, true), [0, 'fail'], "a station's intro");
  });

  test('a throttled timer runs at the next media event, once, unless it was cleared', function (assert) {
    const [kept, cleared] = [new AbortController(), new AbortController()];
    setBackgroundTimer(500, kept.signal, () => assert.step(`kept at ${now}`));
    setBackgroundTimer(500, cleared.signal, () => assert.step('cleared'));
    cleared.abort();
    for (now of [499, 600, 700]) runDueTimers();
    assert.verifySteps(['kept at 600']);
  });

  test('an element goes back to the pool as it was made, and a routed one is used again', function (assert) {
    const pool = new ElementPool();
    const holder = { isKept: () => true };
    const used = {
      crossOrigin: 'anonymous',
      loop: true,
      muted: true,
      volume: 0.2,
      playbackRate: 2,
    };
    const read = (element) =>
      [...Object.keys(used), 'childElementCount'].map((name) => element[name]);
    const element = Object.assign(pool.take(holder, {}), used, { disableRemotePlayback: true });
    element.append(document.createElement('source'));
    pool.routed.add(element);
    pool.release(element, holder);
    assert.deepEqual([read(element), element.disableRemotePlayback], [read(new Audio()), false]);
    assert.notStrictEqual(
      pool.take(holder, {}),
      element,
      'Web Audio would silence an opaque source',
    );
    assert.strictEqual(pool.take(holder, { crossOrigin: 'anonymous' }), element);
  });

  test('ID3 text reads back in every encoding and version', function (assert) {
    const text = fc
      .string({ unit: 'grapheme', minLength: 1, maxLength: 90 })
      .map((any) => `a${any}z`);
    holds(
      assert,
      text,
      fc.constantFrom(...ENCODERS),
      fc.constantFrom(3, 4),
      (title, encode, version) => {
        const tags = [...id3(version, 'PRIV', [1, 2, 3]), ...id3(version, 'TIT2', encode(title))];
        return readTextFrames(Uint8Array.from(tags)).get('TIT2') === title;
      },
    );
    assert.strictEqual(
      readTextFrames(Uint8Array.from(id3(4, 'TPE1', [0, ...ascii('Zoë')]))).get('TPE1'),
      'Zoë',
    );
    assert.deepEqual(nowPlayingOf('Trio - Blue'), nowPlayingOf('Blue', 'Trio'));
  });

  test('a broken ID3 tag throws nothing, and gives no more text than it holds', function (assert) {
    holds(assert, fc.uint8Array({ maxLength: 300 }), (junk) => {
      const frames = readTextFrames(Uint8Array.from([...ascii('ID3'), ...junk]));
      return [...frames.values()].join('').length <= junk.length;
    });
  });
});
