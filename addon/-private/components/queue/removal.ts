import type { Queue, QueueItem } from '../../../index';

/**
 * The index in `now` at which the item that was at `index` of `before` has the most of its old
 * neighbours on their old sides. New items stay ahead of it, unless it was the last.
 */
export function placeAmong<Item>(
  before: readonly Item[],
  index: number,
  now: readonly Item[],
): number {
  const sides = new Map(before.map((item, at) => [item, Math.sign(index - at)]));
  let [place, best, score] = [0, 0, 0];
  let isSettled = false;
  now.forEach((item, at) => {
    const side = sides.get(item) ?? 0;
    if (side < 0 && score === best && !isSettled) [place, isSettled] = [at, true];
    score += side;
    if (score > best) [place, best, isSettled] = [at + 1, score, false];
  });
  return place;
}

/** Removes an item from the queue, and can put it back after other edits. */
export class Removal {
  readonly item: QueueItem;
  readonly #queue: Queue;
  readonly #before: readonly QueueItem[];
  readonly #putBack: (index: number) => void;

  constructor(queue: Queue, item: QueueItem) {
    this.item = item;
    this.#queue = queue;
    this.#before = queue.items;
    this.#putBack = queue._removeUndoably(queue.items.indexOf(item));
  }

  get canUndo(): boolean {
    return this.#queue._canPutBack(this.item);
  }

  undo(): void {
    this.#putBack(placeAmong(this.#before, this.#before.indexOf(this.item), this.#queue.items));
  }
}
