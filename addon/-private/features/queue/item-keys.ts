import { cached } from '@glimmer/tracking';
import { isUrlKey, type Key, type Records } from '../../cache/records';
import type { Identifier } from '../../formats/identifier';
import type { QueueItem } from '../../types';
import type { QueueList } from './queue-list';

/** Tells which items name the same audio: those that share a URL, a promise or a function. */
export class ItemKeys {
  readonly #records: Records;
  readonly #list: QueueList;
  /** Parsing a URL is slow, and each row of a page may search a long queue. */
  readonly #known = new WeakMap<QueueItem, Key[]>();

  constructor(records: Records, list: QueueList) {
    this.#records = records;
    this.#list = list;
  }

  of(item: QueueItem): Key[] {
    const known = this.#known.get(item);
    if (known) return known;
    const keys = this.#records.keysOf(item.identifier);
    if (keys.every(isUrlKey)) this.#known.set(item, keys);
    return keys;
  }

  /** The index of the first of the items that names this audio, or -1. */
  indexOf(identifier: Identifier, items = this.#list.items): number {
    const keys = this.#records.keysOf(identifier);
    return items.findIndex((item) => this.of(item).some((key) => keys.includes(key)));
  }

  isToCome(identifier: Identifier): boolean {
    const { toCome } = this;
    return this.#records.keysOf(identifier).some((key) => toCome.has(key));
  }

  /** The items, less any that names the same audio as an earlier one. */
  distinct(items: readonly QueueItem[]): QueueItem[] {
    const seen = new Set<Key>();
    return items.filter((item) => {
      const keys = this.of(item);
      if (keys.some((key) => seen.has(key))) return false;
      keys.forEach((key) => seen.add(key));
      return true;
    });
  }

  @cached
  private get toCome(): Set<Key> {
    const { items, cursor } = this.#list;
    return new Set(items.slice(Math.floor(cursor) + 1).flatMap((item) => this.of(item)));
  }
}
