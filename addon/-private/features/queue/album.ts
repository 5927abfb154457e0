import type { QueueItem } from '../../types';

/** The items of one `playNow`, which Up Next plays again once they have all played. */
export class Album {
  readonly #indexes = new Map<QueueItem, number>();
  /** A long album's first items fall out of the history before its last has played. */
  readonly #dropped = new Set<QueueItem>();

  constructor(items: readonly QueueItem[] = []) {
    items.forEach((item, index) => this.set(item, index));
  }

  indexOf(item: QueueItem | undefined): number | undefined {
    return item && this.#indexes.get(item);
  }

  /** With no index, the item is not on the album. */
  set(item: QueueItem, index: number | undefined): void {
    if (index !== undefined) this.#indexes.set(item, index);
  }

  keep(dropped: readonly QueueItem[]): void {
    for (const item of dropped) if (this.#indexes.has(item)) this.#dropped.add(item);
  }

  /** In the album's order, less the items that the listener has removed from the list. */
  itemsIn(list: readonly QueueItem[]): QueueItem[] {
    return [...this.#dropped, ...list]
      .filter((item) => this.#indexes.has(item))
      .sort((a, b) => this.indexOf(a)! - this.indexOf(b)!);
  }
}
