import type Stereo from '../../services/stereo';
import { pending } from '../utils/async';
import type { Identifier } from '../formats/identifier';
import { toNumber } from '../formats/numbers';
import { lazy, type Lazy } from '../lazy';
import { Cell } from '../signal';
import type { LoadOptions, LoadResult } from '../types';
import type { Conductor, Move } from './conductor';

export interface QueueItem {
  readonly identifier: Identifier;
  readonly options: LoadOptions;
}

export interface QueueState {
  items: readonly QueueItem[];
  index: number;
  /** The item that plays has been removed, and `index` is that of the one before it. */
  isRemoved?: boolean;
  error?: string;
}

/** A list of things to play one after another. Its conductor, which plays them, is a later download. */
export class Queue {
  readonly #state = new Cell<QueueState>({ items: [], index: -1 });
  readonly #withConductor: Lazy<Conductor>;
  readonly #unlock: () => void;

  constructor(stereo: Stereo, unlock: () => void, onChange: (queue: Queue) => void) {
    this.#unlock = unlock;
    this.#withConductor = lazy(() =>
      import('./conductor').then(
        (part) => new part.Conductor(stereo, this.#state, () => onChange(this)),
      ),
    );
  }

  get items(): readonly QueueItem[] {
    return this.#state.value.items;
  }

  /** The item playing or last played; -1 before the first. */
  get index(): number {
    return this.#state.value.index;
  }

  /** Why the queue stopped, if nothing left in it would play. */
  get error(): string | undefined {
    return this.#state.value.error;
  }

  get hasNext(): boolean {
    return this.index + 1 < this.items.length;
  }

  get hasPrevious(): boolean {
    return this.index >= (this.#state.value.isRemoved ? 0 : 1);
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
    return this.#go(toNumber(index) === undefined ? 'current' : this.#check(index!));
  }

  /** At either end of the queue these do nothing. */
  next(): Promise<LoadResult> {
    return this.#go('next');
  }

  previous(): Promise<LoadResult> {
    return this.#go('previous');
  }

  #check(index: number): number {
    if (this.#state.untracked.items[index]) return Number(index);
    throw new RangeError(`The queue has no item at index ${index}`);
  }

  #edit(change: (items: QueueItem[]) => unknown): void {
    const before = this.#state.untracked;
    const items = [...before.items];
    change(items);
    const at = items.indexOf(before.items[before.index]!);
    const isRemoved = before.isRemoved || (at < 0 && before.index >= 0);
    this.#state.value = {
      items,
      isRemoved,
      index: at < 0 && items.length ? Math.max(-1, before.index - 1) : at,
    };
    this.#withConductor((conductor) => conductor.edited());
  }

  /** A queue plays on with nobody to hear a rejection, so none is unhandled: `error` says it too. */
  #go(move: Move): Promise<LoadResult> {
    const { promise, resolve, reject } = pending<LoadResult>();
    this.#unlock();
    this.#withConductor((conductor) => resolve(conductor.go(move)), reject);
    return promise;
  }
}
