import { environment } from '../../engine/environment';
import type { Identifier } from '../../formats/identifier';
import { toNumber } from '../../formats/numbers';
import type { RunningOrder } from '../../playback/up-next/up-next';
import type { LoadOptions } from '../../track/types';
import { soon } from '../../utils/async';
import { batch } from '../../utils/emitter';
import { tracked, untracked } from '../../utils/tracking';
import type { LoadResult } from '../../versions/types';
import { QueueList, type Place, type QueueItem, type Repeat } from './queue-list';
import { Stepper, type Collaborators } from './stepper';

const REPEATS: readonly Repeat[] = ['off', 'all', 'one'];
/** A host that is down should not be asked for the whole of a long queue. */
const MOST_UPCOMING = 5;

/** A list of things to play one after another. It decides their order, and nothing else. */
export class Queue {
  @tracked private overlap = 0;
  readonly #core: Collaborators;
  readonly #list = new QueueList();
  readonly #stepper: Stepper;
  readonly #order: RunningOrder = {
    upcoming: () => this.#upcoming(),
    crossfade: () => this.crossfade,
    goOn: () => this.#goOn(),
  };
  #isChangeDue = false;
  /** Where the item of a restored session was left. */
  #left: { item: QueueItem | undefined; position: LoadOptions['position'] } | undefined;

  /** @internal */
  constructor(core: Collaborators) {
    this.#core = core;
    this.#stepper = new Stepper(core, this.#list);
  }

  get items(): readonly QueueItem[] {
    return this.#list.items;
  }

  /** That of the item being heard or last heard; -1 before the first. */
  get index(): number {
    return Math.floor(this.#list.heard);
  }

  /** The item being heard or last heard, unless that has been removed. */
  get current(): QueueItem | undefined {
    return this.items[this.#list.heard];
  }

  /** Why the queue stopped, if nothing left in it would play. */
  get error(): string | undefined {
    return this.#stepper.error;
  }

  /** For how many milliseconds each item fades into the next. With 0 they are joined with no gap. */
  get crossfade(): number {
    return this.overlap;
  }

  set crossfade(ms: number | string) {
    batch(() => (this.overlap = Math.max(0, toNumber(ms) ?? this.overlap)));
    this.#core.upNext.review();
  }

  /** With `all` the first item follows the last, and with `one` an item that ends plays again. */
  get repeat(): Repeat {
    return this.#list.repeat;
  }

  set repeat(repeat: Repeat) {
    if (!REPEATS.includes(repeat))
      throw new RangeError(`queue.repeat takes "off", "all" or "one", and got ${String(repeat)}`);
    this.#edit((list) => (list.repeat = repeat));
  }

  get hasNext(): boolean {
    return this.#list.neighbour(this.#list.heard, 1) !== undefined;
  }

  get hasPrevious(): boolean {
    return this.#list.neighbour(this.#list.heard, -1) !== undefined;
  }

  add(identifier: Identifier, options: LoadOptions = {}): void {
    this.#edit((list) => list.insert(list.items.length, { identifier, options }));
  }

  /** Adds it straight after the item being heard. */
  addNext(identifier: Identifier, options: LoadOptions = {}): void {
    this.#edit((list) => list.insert(Math.floor(this.#stepper.place) + 1, { identifier, options }));
  }

  /** The item that is playing plays on, and is followed by the one after it. */
  remove(index: number): void {
    this.#edit((list) => list.remove(this.#check(index)));
  }

  move(from: number, to: number): void {
    this.#edit((list) =>
      list.move(this.#check(from), Math.max(0, Math.trunc(toNumber(to) ?? from))),
    );
  }

  /** Shuffles the items that are still to come. */
  shuffle(): void {
    this.#edit((list) =>
      list.shuffle(Math.max(list.heard, this.#stepper.place), () => environment.random()),
    );
  }

  clear(): void {
    this.#edit((list) => list.clear());
  }

  /** Plays the item at `index`, or goes on from where the queue is. An item that fails is skipped. */
  play(index?: number): Promise<LoadResult> {
    return untracked(() => {
      const stepper = this.#stepper;
      if (toNumber(index) !== undefined) return stepper.go(this.#check(index!), 'forward');
      return this.#goOn() ?? this.#resumeAt(stepper.place);
    });
  }

  /** Goes on with `current`, even if that has ended or another item is loading. */
  playCurrent(): Promise<LoadResult> {
    return untracked(() => this.#resumeAt(this.#list.heard));
  }

  /** At either end of the queue these do nothing. */
  next(): Promise<LoadResult> {
    return untracked(() =>
      this.#stepper.go(this.#list.neighbour(this.#stepper.place, 1), 'forward'),
    );
  }

  previous(): Promise<LoadResult> {
    return untracked(() => this.#stepper.go(this.#list.neighbour(this.#stepper.place, -1), 'back'));
  }

  /** @internal */
  _restore(
    items: QueueItem[],
    place: number,
    repeat: unknown,
    position: LoadOptions['position'],
  ): void {
    this.#list.items = items;
    this.#list.heard = place;
    this.#list.repeat = REPEATS.find((known) => known === repeat) ?? 'off';
    this.#left = { item: items[place], position };
    this.#core.upNext.follow(this.#order);
    this.#core.events.one('audio-played', () => (this.#left = undefined));
  }

  #resumeAt(place: Place): Promise<LoadResult> {
    const index = Number.isInteger(place) ? place : this.#list.neighbour(place, 1);
    const left = this.items[place] === this.#left?.item ? this.#left?.position : undefined;
    return this.#stepper.go(index, 'resume', left);
  }

  #goOn(): Promise<LoadResult> | undefined {
    const { waiting, place } = this.#stepper;
    const isWaiting = waiting !== undefined && place === this.#list.heard;
    return isWaiting ? this.#stepper.go(waiting, 'forward') : undefined;
  }

  #upcoming(): QueueItem[] {
    const list = this.#list;
    const upcoming: QueueItem[] = [];
    let index = this.#stepper.isInCharge ? list.following : undefined;
    for (; index !== undefined && upcoming.length < MOST_UPCOMING; index = list.neighbour(index, 1))
      upcoming.push(list.items[index]!);
    return upcoming;
  }

  #check(index: number): number {
    if (this.items[index]) return Number(index);
    throw new RangeError(`The queue has no item at index ${index}`);
  }

  /** However many edits one tick makes, they are followed up once. */
  #edit(change: (list: QueueList) => unknown): void {
    const { events, upNext } = this.#core;
    untracked(() => change(this.#list));
    this.#stepper.error = undefined;
    if (this.#isChangeDue) return;
    this.#isChangeDue = true;
    soon(() => {
      this.#isChangeDue = false;
      upNext.follow(this.#order);
      events.emit('queue-changed', {});
      events.announce('queue-changed', {});
    });
  }
}
