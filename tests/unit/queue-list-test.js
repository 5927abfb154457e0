import { QueueList } from 'ember-stereo/-private/features/queue/queue-list';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { holds, same } from '../helpers/property';

const edits = fc.array(fc.tuple(fc.constantFrom('insert', 'remove', 'move'), fc.nat(), fc.nat()));

function listOf(length, cursor) {
  const list = new QueueList();
  for (let n = 0; n < length; n++) list.insert(n, { n });
  list.cursor = cursor;
  return list;
}

function apply(list, [name, a, b]) {
  const { length } = list.items;
  if (name === 'insert') list.insert(a % (length + 1), {});
  else if (length) list[name](a % length, b % length);
}

module('Unit | queue list', function () {
  test('the place follows its item through any edits', function (assert) {
    holds(assert, fc.nat(7), edits, (cursor, all) => {
      const list = listOf(8, cursor);
      const item = list.items[cursor];
      return all.every((edit) => {
        apply(list, edit);
        return list.items[list.cursor] === (list.items.includes(item) ? item : undefined);
      });
    });
  });

  test('the item after a removed one still follows when others are moved', function (assert) {
    holds(assert, fc.nat(6), fc.nat(6), fc.nat(6), (cursor, from, to) => {
      const list = listOf(8, cursor);
      list.remove(cursor);
      const next = list.items[cursor];
      const isPutBeforeIt = from > cursor && to === cursor;
      list.move(from, to);
      return from === cursor || isPutBeforeIt || list.items[list.following] === next;
    });
  });

  test('a shuffle keeps every item, and leaves those that have been heard', function (assert) {
    const chances = fc.infiniteStream(fc.double({ min: 0, max: 0.999, noNaN: true }));
    holds(assert, fc.nat(7), chances, (cursor, stream) => {
      const list = listOf(8, cursor);
      const before = list.items;
      list.shuffle(cursor, () => stream.next().value);
      return (
        same(list.items.slice(0, cursor + 1), before.slice(0, cursor + 1)) &&
        same(
          list.items.toSorted((a, b) => a.n - b.n),
          before,
        ) &&
        list.cursor === cursor
      );
    });
  });

  test('a shuffle of two or more always gives another order', function (assert) {
    const chance = fc.double({ min: 0, max: 1, maxExcluded: true, noNaN: true });
    holds(assert, fc.integer({ min: 2, max: 200 }), chance, (length, always) => {
      const list = listOf(length + 1, 0);
      const before = list.items;
      list.shuffle(0, () => always);
      return !same(list.items, before) && new Set(list.items).size === before.length;
    });
  });

  test('every other order is as likely', function (assert) {
    // The three draws of a shuffle of four take every value of an even grid.
    const grid = (steps) => Array.from({ length: steps }, (_, n) => (n + 0.5) / steps);
    const draws = grid(23).flatMap((a) => grid(15).flatMap((b) => grid(2).map((c) => [a, b, c])));
    const counts = {};
    for (const chances of draws) {
      const list = listOf(4, -0.5);
      list.shuffle(-0.5, () => chances.shift());
      const order = list.items.map(({ n }) => n).join('');
      counts[order] = (counts[order] ?? 0) + 1;
    }
    assert.deepEqual(Object.values(counts), Array(23).fill(30));
    assert.false('0123' in counts);
  });
});
