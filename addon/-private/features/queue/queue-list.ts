import type { Identifier } from '../../formats/identifier';
import type { Playback } from '../../playback/playback';
import type { Request } from '../../playback/request';
import type { LoadOptions } from '../../track/types';
import { tracked } from '../../utils/tracking';

export interface QueueItem {
  readonly identifier: Identifier;
  readonly options: LoadOptions;
}

/** A move to another item, which has not been heard yet. */
export interface Step {
  item: QueueItem;
  /** The play that is in flight for it, or that holds its place. */
  request: Request;
  /** `resume` goes on with the current item, and `auto` follows the end of one. */
  kind: 'resume' | 'jump' | 'back' | 'auto';
}

export type QueueHost = Pick<
  Playback,
  'api' | 'calls' | 'current' | 'front' | 'levelsOf' | 'lifetime' | 'on' | 'openPlay' | 'pending'
>;

/** What the queue tells and asks of the other features. */
export interface QueueHooks {
  changed(): void;
  /** Whether the queue should stay where it is when the current sound ends. */
  waitsAtEnd(): boolean;
}

/** The queue's items, and which of them was heard last. `Queue` edits it, and `QueuePlayer` moves in it. */
export class QueueList {
  @tracked items: readonly QueueItem[] = [];
  @tracked index = -1;
  /** The item that was heard last has been removed, and `index` is that of the one before it. */
  @tracked isRemoved = false;
  @tracked error: string | undefined;
  @tracked crossfade = 0;
  step: Step | undefined;

  /** Where the next move starts from. It lies between two items if the one there has been removed. */
  get place(): number {
    const { step } = this;
    const ahead = step && !step.request.signal.aborted ? this.items.indexOf(step.item) : -1;
    return ahead < 0 ? this.index + (this.isRemoved ? 0.5 : 0) : ahead;
  }

  edit(change: (items: QueueItem[]) => unknown): void {
    const [before, items] = [this.items, [...this.items]];
    change(items);
    const at = items.indexOf(before[this.index]!);
    this.isRemoved ||= at < 0 && this.index >= 0;
    this.index = at < 0 && items.length ? Math.max(-1, this.index - 1) : at;
    this.items = items;
    this.error = undefined;
  }
}
