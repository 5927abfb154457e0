import type { QueueItem, Repeat } from '../../types';
import { tracked } from '../../utils/tracking';

/** An item's index, or halfway between two where the item has been removed. */
export type QueueCursor = number;

export const BEFORE_THE_FIRST = -0.5;

/** `toSpliced`, which Safari 15 lacks. */
function spliced(
  items: readonly QueueItem[],
  at: number,
  count: number,
  added: readonly QueueItem[] = [],
): QueueItem[] {
  return [...items.slice(0, at), ...added, ...items.slice(at + count)];
}

function factorial(n: number): number {
  let product = 1;
  for (let factor = 2; factor <= n && product < Infinity; factor++) product *= factor;
  return product;
}

/** The queue's items, and a cursor that follows its item through every edit. */
export class QueueList {
  @tracked items: readonly QueueItem[] = [];
  @tracked repeat: Repeat = 'off';
  /** The item that is playing, or played last. */
  @tracked cursor: QueueCursor = BEFORE_THE_FIRST;
  /** The item that was asked for since, and has not started yet. */
  target: QueueCursor | undefined;

  get repeats(): boolean {
    return this.repeat !== 'off';
  }

  /** The index of the item before or after `at`, if there is one. */
  neighbour(at: QueueCursor, by: 1 | -1): number | undefined {
    const { length } = this.items;
    const index = by > 0 ? Math.floor(at) + 1 : Math.ceil(at) - 1;
    if (this.repeat === 'all' && length) return (index + length) % length;
    return index >= 0 && index < length ? index : undefined;
  }

  /** The index of the item to play when the current one ends. */
  get following(): number | undefined {
    const isRepeated = this.repeat === 'one' && Number.isInteger(this.cursor);
    return isRepeated ? this.cursor : this.neighbour(this.cursor, 1);
  }

  insert(index: number, item: QueueItem): void {
    this.#edit(spliced(this.items, index, 0, [item]), (at) => (index <= at ? at + 1 : at));
  }

  remove(index: number): void {
    this.#edit(spliced(this.items, index, 1), (at) =>
      index === at ? at - 0.5 : index < at ? at - 1 : at,
    );
  }

  /**
   * Puts items ahead of the current one, or else after the cursor. The cursor is left just before
   * them. Gives the index of the first.
   */
  interpose(items: readonly QueueItem[], isAhead: boolean): number {
    const index = isAhead ? Math.ceil(this.cursor) : Math.floor(this.cursor) + 1;
    this.#edit(spliced(this.items, index, 0, items), (at) =>
      index <= at ? at + items.length : at,
    );
    this.cursor = index - 0.5;
    return index;
  }

  removeFirst(count: number): void {
    this.#edit(this.items.slice(count), (at) => Math.max(BEFORE_THE_FIRST, at - count));
  }

  /** An item moved next to a removed item's cursor stays on the side that it came from. */
  move(from: number, asked: number): void {
    const to = Math.min(asked, this.items.length - 1);
    const items = spliced(spliced(this.items, from, 1), to, 0, [this.items[from]!]);
    this.#edit(items, (at) => {
      if (from < at) return to >= at ? at - 1 : at;
      return from === at ? to : to <= at ? at + 1 : at;
    });
  }

  /** Gives the items after the cursor any other order, each as likely. `random` gives a number in [0, 1). */
  shuffle(after: QueueCursor, random: () => number): void {
    const items = [...this.items];
    const first = Math.floor(after) + 1;
    let hasChanged = false;
    for (let last = items.length - 1; last > first; last--) {
      // Until an item has moved, one of the orders that leave `last` in place is the old one.
      const choices: number = last - first + 1 - (hasChanged ? 0 : 1 / factorial(last - first));
      const other = first + Math.floor(random() * choices);
      hasChanged ||= other !== last;
      [items[last], items[other]] = [items[other]!, items[last]!];
    }
    this.#edit(items, (at) => (at < first ? at : items.indexOf(this.items[Math.ceil(at)]!)));
  }

  clear(): void {
    this.#edit([], () => BEFORE_THE_FIRST);
  }

  /** `target` is the new index of the item that has been asked for, if it is among the items. */
  replace(items: readonly QueueItem[], cursor: QueueCursor, target?: number): void {
    this.#edit(items, () => target ?? Math.floor(cursor) + 0.5);
    this.cursor = cursor;
  }

  #edit(items: readonly QueueItem[], follow: (at: QueueCursor) => QueueCursor): void {
    this.cursor = follow(this.cursor);
    if (this.target !== undefined) this.target = follow(this.target);
    this.items = items;
  }
}
