import { placeAmong } from 'ember-stereo/-private/components/queue/removal';
import {
  indexesIn,
  OVERSCAN,
  rowAt,
  SHORT_LIST,
  steadyRow,
  stepTowards,
  windowFor,
  withPinned,
} from 'ember-stereo/-private/components/queue/row-layout';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { holds, same } from '../helpers/property';

const upTo = (count) => indexesIn({ first: 0, last: count - 1 });
const someIndexes = (minLength) => fc.subarray(upTo(60), { minLength });

module('Unit | StereoQueue rows', function () {
  test('the row at an offset covers it, and later offsets give later rows', function (assert) {
    const heights = fc.array(fc.integer({ min: 20, max: 300 }), { minLength: 60, maxLength: 60 });
    holds(assert, heights, someIndexes(1), (heights, rendered) => {
      let height = 0;
      const all = heights.map((own, index) => ({ index, top: (height += own) - own, height: own }));
      const layout = { boxes: rendered.map((index) => all[index]), count: 60, height };
      let last = 0;
      for (let y = 0; y < height; y += 7) {
        const row = rowAt(layout, y);
        if (row.index < last || row.top > y + 1e-6 || row.top + row.height < y - 1e-6) return false;
        if (rendered.includes(row.index) && row !== all[row.index]) return false;
        last = row.index;
      }
      return rowAt(layout, -50).index === 0 && rowAt(layout, height + 50).index === 59;
    });
  });

  test('a window holds the view, is small, and stays while the view does', function (assert) {
    const range = fc
      .tuple(fc.nat(300), fc.nat(20))
      .map(([first, more]) => ({ first, last: first + more }));
    holds(assert, range, fc.integer({ min: 1, max: 300 }), range, (view, count, before) => {
      const window = windowFor(view, count, before);
      const rows = indexesIn(window);
      if (count <= SHORT_LIST) return same(rows, upTo(count));
      return (
        window.first >= 0 &&
        window.last < count &&
        indexesIn(view).every((index) => rows.includes(Math.min(index, count - 1))) &&
        rows.length <= indexesIn(view).length + 4 * OVERSCAN &&
        windowFor(view, count, window) === window
      );
    });
  });

  test('a pinned row brings its neighbours', function (assert) {
    assert.deepEqual(withPinned([20, 21, 100], [99, 0, -1, 21], 100), [0, 1, 20, 21, 22, 98, 99]);
  });

  test('a few steps reach any rows, and none drops two in a row ahead of the pinned one', function (assert) {
    holds(assert, someIndexes(0), someIndexes(0), fc.nat(59), (first, wanted, pinned) => {
      let rendered = first;
      for (let step = 0; step < 7; step++) {
        const next = stepTowards(rendered, wanted, pinned);
        const isDropped = (index) => index < pinned && !next.includes(index);
        if (rendered.some((index, n) => isDropped(index) && isDropped(rendered[n + 1])))
          return false;
        if (!wanted.every((index) => next.includes(index))) return false;
        rendered = next;
      }
      return same(rendered, wanted);
    });
  });

  test('the view never follows a row that was moved', function (assert) {
    holds(assert, fc.nat(29), fc.nat(29), fc.nat(29), (from, to, index) => {
      const after = upTo(30);
      after.splice(to, 0, ...after.splice(from, 1));
      const steady = steadyRow(upTo(30), after, index);
      return steady ? Math.abs(steady.to - steady.from) <= 1 : index < 3 || to >= index - 3;
    });
  });

  test('a removed item goes back in order, whatever else was removed or added', function (assert) {
    holds(assert, someIndexes(0), fc.nat(59), fc.array(fc.nat(60)), (kept, item, additions) => {
      const old = kept.filter((one) => one !== item);
      const now = [...old];
      for (const at of additions) now.splice(at, 0, 'new');
      now.splice(placeAmong(upTo(60), item, now), 0, item);
      return same(
        now.filter((one) => one !== 'new'),
        [...old, item].sort((a, b) => a - b),
      );
    });
  });

  test('it does not follow a neighbour that was moved, or pass what was added', function (assert) {
    const place = (item, now) => placeAmong([...'abcde'], 'abcde'.indexOf(item), [...now]);
    assert.deepEqual(
      [place('c', 'adeb'), place('c', 'abxde'), place('e', 'abcdx'), place('a', 'xy')],
      [1, 3, 4, 0],
    );
  });
});
