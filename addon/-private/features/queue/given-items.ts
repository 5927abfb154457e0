// Checks what an app gives to `replace` and `playNow`, before the queue is changed.
import { toNumber } from '../../formats/numbers';
import type { GivenQueueItem, QueueItem } from '../../types';

/** An item that the queue has already stays the same object, and so keeps its row. */
export function toItems(
  method: string,
  given: readonly GivenQueueItem[],
  own: readonly QueueItem[] = [],
): QueueItem[] {
  if (!Array.isArray(given))
    throw new TypeError(`queue.${method} takes a list of { identifier, options }`);
  const unused = new Set<GivenQueueItem>(own);
  return Array.from<GivenQueueItem, QueueItem>(given, (item, index) => {
    if (!item?.identifier)
      throw new TypeError(`queue.${method} got an item with no identifier, at index ${index}`);
    if (unused.delete(item)) return item as QueueItem;
    return { identifier: item.identifier, options: item.options ?? {} };
  });
}

export function toIndex(given: unknown, { length }: readonly QueueItem[]): number {
  const index = toNumber(given) ?? NaN;
  if (Number.isInteger(index) && index >= -1 && index < length) return index;
  throw new RangeError(
    `queue.replace takes an index from -1 to ${length - 1}, and got ${String(given)}`,
  );
}
