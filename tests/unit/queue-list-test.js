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
});
