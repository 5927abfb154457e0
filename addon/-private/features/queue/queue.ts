import type { Identifier } from '../../formats/identifier';
import { toNumber } from '../../formats/numbers';
import type { LoadResult } from '../../playback/types';
import type { LoadOptions } from '../../track/types';
import { pending } from '../../utils/async';
import { batch } from '../../utils/emitter';
import { lazy } from '../../utils/lazy';
import { untracked } from '../../utils/tracking';
import {
  QueueList,
  type QueueHooks,
  type QueueHost,
  type QueueItem,
  type Step,
} from './queue-list';

/** A list of things to play one after another. What plays them is a later download. */
export class Queue {
  readonly #list = new QueueList();
  readonly #host: QueueHost;
  readonly #hooks: QueueHooks;
  readonly #withPlayer = lazy(() =>
    import('./queue-player').then(
      (part) => new part.QueuePlayer(this.#host, this.#list, this.#hooks),
    ),
  );

  constructor(host: QueueHost, hooks: QueueHooks) {
    this.#host = host;
    this.#hooks = hooks;
  }

  get items(): readonly QueueItem[] {
    return this.#list.items;
  }

  /** The item being heard or last heard; -1 before the first. */
  get index(): number {
    return this.#list.index;
  }

  /** Why the queue stopped, if nothing left in it would play. */
  get error(): string | undefined {
    return this.#list.error;
  }

  /** For how many milliseconds each item fades into the next. With 0 they are joined with no gap. */
  get crossfade(): number {
    return this.#list.crossfade;
  }

  set crossfade(ms: number | string) {
    batch(() => (this.#list.crossfade = Math.max(0, toNumber(ms) ?? this.crossfade)));
  }

  get hasNext(): boolean {
    return this.index + 1 < this.items.length;
  }

  get hasPrevious(): boolean {
    return this.index >= (this.#list.isRemoved ? 0 : 1);
  }

  add(identifier: Identifier, options: LoadOptions = {}): void {
    this.#edit((items) => items.push({ identifier, options }));
  }

  /** The item that is playing plays on, and is followed by the one after it. */
  remove(index: number): void {
    this.#edit((items) => items.splice(this.#check(index), 1));
  }

  move(from: number, to: number): void {
    this.#edit((items) =>
      items.splice(Math.max(0, toNumber(to) ?? from), 0, ...items.splice(this.#check(from), 1)),
    );
  }

  clear(): void {
    this.#edit((items) => items.splice(0));
  }

  /** Plays the item at `index`, or the current one, or else the first after it that will play. */
  play(index?: number): Promise<LoadResult> {
    return untracked(() => {
      if (toNumber(index) !== undefined) return this.#go(this.#check(index!), 'jump');
      return this.#go(Math.max(0, Math.ceil(this.#list.place)), 'resume');
    });
  }

  /** At either end of the queue these do nothing. */
  next(): Promise<LoadResult> {
    return untracked(() => this.#go(Math.floor(this.#list.place) + 1, 'jump'));
  }

  previous(): Promise<LoadResult> {
    return untracked(() => this.#go(Math.ceil(this.#list.place) - 1, 'back'));
  }

  #check(index: number): number {
    if (this.items[index]) return Number(index);
    throw new RangeError(`The queue has no item at index ${index}`);
  }

  #edit(change: (items: QueueItem[]) => unknown): void {
    batch(() => this.#list.edit(change));
    this.#withPlayer((player) => player.edited());
  }

  /** A queue plays on with nobody to hear a rejection, so none is unhandled: `error` says it too. */
  #go(index: number, kind: Step['kind']): Promise<LoadResult> {
    const { promise, resolve, reject } = pending<LoadResult>();
    const item = this.items[index];
    // It takes its place as the last call now, though its code may still be on its way.
    const step = item && (this.#list.step = { item, kind, request: this.#host.openPlay() });
    const refuse = (error: unknown): void => (void step?.request.close(), reject(error));
    this.#withPlayer((player) => resolve(step ? player.take(step) : player.stay(kind)), refuse);
    return promise;
  }
}
