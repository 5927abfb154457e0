import { clockTime } from 'ember-stereo/-private/formats/clock-time';
import { toNumber } from 'ember-stereo/-private/formats/numbers';
import { MAX_PLACES, mergePlaces } from 'ember-stereo/-private/formats/places-merge';
import { readPlaces, writePlaces } from 'ember-stereo/-private/formats/places-record';
import { plan } from 'ember-stereo/-private/loading/plan';
import { ProgressMonitor } from 'ember-stereo/-private/engine/progress-monitor';
import { RetryPolicy } from 'ember-stereo/-private/engine/retry';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { holds, same } from '../helpers/property';

const connection = (key, canPlay = () => true) => ({ key, canPlay });
const shown = (steps) => steps.map(({ target, connection }) => `${target.url} ${connection?.key}`);

function flowing(until, every) {
  const flow = new ProgressMonitor(0);
  for (let now = 0; now <= until; now += every) flow.add(now);
  flow.markSteady();
  return flow;
}

module('Unit | policy', function () {
  test('a desktop tries each URL in turn, and a phone NativeAudio first', function (assert) {
    const connections = [connection('HLS', (url) => url === 'a'), connection('NativeAudio')];
    const targets = [{ url: 'a' }, { url: 'b' }];
    assert.deepEqual(shown(plan(targets, connections, false)), [
      'a HLS',
      'a NativeAudio',
      'b NativeAudio',
    ]);
    assert.deepEqual(shown(plan(targets, connections, true)), [
      'a NativeAudio',
      'b NativeAudio',
      'a HLS',
    ]);
    holds(assert, fc.array(fc.record({ url: fc.string() })), (any) =>
      same(shown(plan(any, connections, true)).sort(), shown(plan(any, connections, false)).sort()),
    );
  });

  test('backoff grows, is spread out, and never passes its cap', function (assert) {
    const policy = new RetryPolicy({ firstDelay: 500, maxDelay: 10_000 });
    holds(assert, fc.nat(5000), fc.double({ min: 0, max: 1, noNaN: true }), (tries, chance) => {
      const delay = policy.backoff(tries, chance);
      return delay >= 250 && delay <= 10_000 && delay <= policy.backoff(tries + 1, chance);
    });
    assert.deepEqual([policy.backoff(9, 0), policy.backoff(9, 1)], [10_000, 5000]);
  });

  test('a steady source is never quiet between its own writes', function (assert) {
    holds(
      assert,
      fc.integer({ min: 20, max: 6000 }),
      (every) => !flowing(every * 5, every).isIdle(every * 6.2, 1500),
    );
    assert.true(flowing(5000, 250).isIdle(6600, 1500));
  });

  test('a seek gets a longer timeout', function (assert) {
    const flow = flowing(5000, 250);
    flow.restart(5000);
    assert.deepEqual([flow.isIdle(9000, 1500), flow.isIdle(10_100, 1500)], [false, true]);
  });

  test("a browser's own rests do not count as time in which data came", function (assert) {
    assert.strictEqual(flowing(10_000, 250).span, 10_000);
    const suspended = new ProgressMonitor(0);
    for (let now = 0; now < 30_000; now += 2000) {
      suspended.add(now);
      suspended.suspend();
    }
    assert.strictEqual(suspended.span, 0);
  });

  test('a clock time reads back as the same second', function (assert) {
    holds(
      assert,
      fc.nat(1e9),
      (ms) =>
        clockTime(ms)
          .split(':')
          .reduce((sum, part) => sum * 60 + Number(part), 0) === Math.floor(ms / 1000),
    );
    assert.deepEqual([187_000, 3_723_000, Infinity, NaN, -5].map(clockTime), [
      '03:07',
      '1:02:03',
      '∞',
      '--:--',
      '00:00',
    ]);
  });

  test('only numbers, and strings that spell them, are numbers', function (assert) {
    assert.deepEqual(['35', 0, '', ' ', 'x', NaN, null, true, []].map(toNumber), [
      35,
      0,
      ...Array(7).fill(undefined),
    ]);
  });

  test('places read back as written, and the oldest go first', function (assert) {
    const progress = fc.record({
      position: fc.nat(),
      duration: fc.option(fc.integer({ min: 1 }), { nil: undefined }),
      isFinished: fc.boolean(),
      updatedAt: fc.maxSafeNat(),
      link: fc.option(fc.nat(), { nil: undefined }),
      isImported: fc.constantFrom(true, undefined),
    });
    holds(
      assert,
      fc.uniqueArray(fc.tuple(fc.string(), progress), { selector: ([key]) => key }),
      (places) => same([...readPlaces(writePlaces(new Map(places)))], places),
    );
    const keys = Array.from({ length: MAX_PLACES + 100 }, (_, n) => `${n}`);
    const place = { position: 1, updatedAt: 0, isImported: true };
    const changes = keys.map((key) => ({ place, keys: [key], holders: [key] }));
    const many = readPlaces(writePlaces(mergePlaces(new Map(), changes)));
    assert.deepEqual([many.size, many.has('99'), many.has('100')], [5000, false, true]);
  });

  test('format 1 opens, a corrupt record is empty, and a newer one is not ours', function (assert) {
    assert.deepEqual(
      [...readPlaces('{"version":1,"places":[["https://a.test/1.mp3",200500]]}')],
      [
        [
          'https://a.test/1.mp3',
          {
            position: 200_500,
            duration: undefined,
            isFinished: false,
            updatedAt: 0,
            link: undefined,
            isImported: undefined,
          },
        ],
      ],
    );
    holds(assert, fc.oneof(fc.string(), fc.json()), (text) => readPlaces(text).size === 0);
    assert.strictEqual(readPlaces('{"version":4}'), undefined);
  });
});
