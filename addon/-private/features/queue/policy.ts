import type { Core } from '../../core';
import type { QueueItem } from '../../types';
import type { ItemKeys } from './item-keys';
import type { Collaborators as ForNavigating, QueueNavigator } from './navigator';
import type { QueueCursor, QueueList } from './queue-list';

export type Collaborators = ForNavigating & Pick<Core, 'extensions'>;

export interface QueueParts {
  readonly core: Collaborators;
  readonly list: QueueList;
  readonly keys: ItemKeys;
  readonly navigator: QueueNavigator;
  /** Call after an edit that the app did not make. */
  changed(): void;
}

/** Decides where items go. This is the policy of a plain playlist, which takes them as they come. */
export class QueuePolicy {
  protected readonly parts: QueueParts;

  constructor(parts: QueueParts) {
    this.parts = parts;
  }

  add(item: QueueItem): void {
    const { list } = this.parts;
    list.insert(list.items.length, item);
  }

  addNext(item: QueueItem): void {
    const { list, navigator } = this.parts;
    list.insert(Math.floor(navigator.origin) + 1, item);
  }

  /**
   * Puts items at the listener's place: ahead of an unfinished item, which comes back after them,
   * and after one that has ended. Gives the index of the first.
   */
  putAtPlace(items: readonly QueueItem[]): number {
    const { core, list } = this.parts;
    const { unfinished } = this;
    if (unfinished) core.starts.markInterrupted(unfinished);
    return list.interpose(items, !!unfinished);
  }

  replace(items: readonly QueueItem[], cursor: QueueCursor): void {
    const { keys, list } = this.parts;
    const asked = list.items[list.target ?? -1];
    const target = asked ? keys.indexOf(asked.identifier, items) : -1;
    list.replace(items, cursor, target < 0 ? undefined : target);
  }

  /** Where a removed item goes back, given its index among its neighbours. */
  indexToPutBack(index: number, _wasPlayed: boolean): number {
    return index;
  }

  /** The index of the item to preload, given that of the one which follows in the list. */
  firstToTry(index: number): number {
    return index;
  }

  /** A playlist is one whole, and marks no album within it. */
  albumIndexOf(_item: QueueItem): number | undefined {
    return undefined;
  }

  setAlbumIndex(_item: QueueItem, _index: number | undefined): void {}

  /** The current item, unless it has ended or has been marked as played. */
  protected get unfinished(): QueueItem | undefined {
    const { core, list, navigator } = this.parts;
    const item = list.items[list.cursor];
    if (!item || navigator.hasEnded) return undefined;
    const isPlaying = core.api.find(item.identifier)?.shouldPlay;
    return isPlaying || !core.starts.isFinished(item.identifier, item.options) ? item : undefined;
  }
}
