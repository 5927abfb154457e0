import type Stereo from '../../services/stereo';
import { ignore } from '../async';
import type { Identifier } from '../formats/identifier';
import { clamp, toNumber } from '../formats/numbers';
import { Cell } from '../signal';
import type { Failure, LoadOptions, LoadResult, Sound } from '../types';

export interface QueueItem {
  readonly identifier: Identifier;
  readonly options: LoadOptions;
}

/** This close to an item's end, the next is loaded again in case it was released meanwhile. */
const NEAR_END = 10_000;

/** Plays items one after another. */
export class Queue {
  readonly #stereo: Stereo;
  readonly #onChange: () => void;
  readonly #items = new Cell<readonly QueueItem[]>([]);
  readonly #index = new Cell(-1);
  readonly #error = new Cell<string | undefined>(undefined);
  /** Items whose preload failed. Playing on skips them; asking for one by its index tries it again. */
  readonly #dead = new WeakMap<QueueItem, Failure[]>();
  /** The sound that the queue started, while it is the current one. */
  #sound: Sound | undefined;
  #isRemoved = false;
  #isNearEnd = false;
  #run = 0;

  constructor(stereo: Stereo, onChange: () => void) {
    this.#stereo = stereo;
    this.#onChange = onChange;
    stereo.on('audio-ended', ({ sound }) => this.#playOn(sound));
    stereo.on('audio-load-error', ({ sound }) => sound?.hasPlayed && this.#playOn(sound));
    stereo.on('current-sound-changed', ({ sound, previousSound }) => {
      const item = this.#items.untracked[this.#index.untracked];
      const isMirror = previousSound === this.#sound && sound?.isReconnecting;
      if (isMirror || (item && !this.#isRemoved && sound === stereo.findSound(item.identifier)))
        this.#sound = sound!;
    });
    stereo.on('audio-position-changed', ({ sound, position }) => {
      const isNearEnd = sound === this.#sound && sound.duration - position < NEAR_END;
      if (isNearEnd && !this.#isNearEnd) void this.#preload();
      this.#isNearEnd = isNearEnd;
    });
  }

  get items(): readonly QueueItem[] {
    return this.#items.value;
  }

  /** The item playing or last played; -1 before the first. */
  get index(): number {
    return this.#index.value;
  }

  /** Why the queue stopped, if nothing left in it would play. */
  get error(): string | undefined {
    return this.#error.value;
  }

  get hasNext(): boolean {
    return this.index + 1 < this.items.length;
  }

  get hasPrevious(): boolean {
    return this.index >= (this.#isRemoved ? 0 : 1);
  }

  add(identifier: Identifier, options: LoadOptions = {}): void {
    this.#arrange([...this.#items.untracked, { identifier, options }]);
  }

  /** The item that is playing plays on, and is followed by the one after it. */
  remove(index: number): void {
    const items = [...this.#items.untracked];
    items.splice(this.#check(index), 1);
    this.#arrange(items);
  }

  move(from: number, to: number): void {
    const items = [...this.#items.untracked];
    const moved = items.splice(this.#check(from), 1);
    items.splice(clamp(toNumber(to) ?? from, 0, items.length), 0, ...moved);
    this.#arrange(items);
  }

  clear(): void {
    this.#sound = undefined;
    this.#arrange([]);
  }

  /** Plays the item at `index`, or the current one, or else the first after it that will play. */
  play(index?: number): Promise<LoadResult> {
    const current = this.#index.untracked + (this.#isRemoved ? 1 : 0);
    const at = toNumber(index) === undefined ? Math.max(0, current) : this.#check(index!);
    return this.#start(at, 1, false);
  }

  /** At either end of the queue these do nothing. */
  next(): Promise<LoadResult> {
    return this.#step(this.#index.untracked + 1, 1);
  }

  previous(): Promise<LoadResult> {
    return this.#step(this.#index.untracked - (this.#isRemoved ? 0 : 1), -1);
  }

  #check(index: number): number {
    const at = toNumber(index);
    const { length } = this.#items.untracked;
    if (at !== undefined && this.#items.untracked[at]) return at;
    throw new RangeError(`The queue has no item at index ${index}: it holds ${length}`);
  }

  #arrange(items: QueueItem[]): void {
    const before = this.#items.untracked;
    const index = this.#index.untracked;
    const current = before[index];
    if (current && !items.includes(current)) this.#isRemoved = true;
    this.#index.value =
      current && items.includes(current)
        ? items.indexOf(current)
        : Math.min(index, items.length + 1) - (current ? 1 : 0);
    if (!items.length) this.#index.value = -1;
    this.#items.value = items;
    this.#onChange();
    void this.#preload();
  }

  #step(at: number, by: number): Promise<LoadResult> {
    return this.#items.untracked[at]
      ? this.#start(at, by, true)
      : Promise.resolve({ failures: [], cancelled: true });
  }

  #playOn(sound: Sound): void {
    // If the listener has meanwhile asked for something else, that wins.
    if (sound === this.#sound && !this.#stereo.playTask.isRunning) void this.next();
  }

  #start(at: number, by: number, isStep: boolean): Promise<LoadResult> {
    const result = this.#playFrom(at, by, isStep);
    // A queue plays on by itself, with nobody to hear a rejection: `error` says it too.
    result.catch(ignore);
    return result;
  }

  async #playFrom(at: number, by: number, isStep: boolean): Promise<LoadResult> {
    const run = ++this.#run;
    const before = this.#index.untracked;
    const failures: Failure[] = [];
    let cause = 'it is empty';
    this.#error.value = undefined;
    for (let item; (item = this.#items.untracked[at]); at = this.#index.untracked + by) {
      this.#index.value = at;
      this.#isRemoved = false;
      const known = isStep && this.#items.untracked[at + by] && this.#dead.get(item);
      const start = isStep && by < 0 && !item.options.position ? { position: 0 } : {};
      const result: LoadResult = known
        ? { failures: known, error: known[0]?.error ?? cause }
        : await this.#stereo.play(item.identifier, {
            ...item.options,
            ...start,
            silenceErrors: true,
          });
      failures.push(...result.failures);
      if (run !== this.#run || result.cancelled) return { failures, cancelled: true };
      if (result.sound) {
        this.#sound = result.sound;
        this.#dead.delete(item);
        this.#onChange();
        void this.#preload();
        return { sound: result.sound, failures };
      }
      cause = result.error!;
    }
    if (this.#sound?.isPlaying)
      this.#index.value = Math.min(before, this.#items.untracked.length - 1);
    this.#onChange();
    this.#error.value = `Nothing in the queue would play: ${cause}`;
    throw Object.assign(new Error(this.#error.untracked), { failures });
  }

  async #preload(): Promise<void> {
    if (this.#sound !== this.#stereo.currentSound) return;
    const item = this.#items.untracked
      .slice(this.#index.untracked + 1)
      .find((one) => !this.#dead.has(one));
    if (!item) return;
    const isPlaying = this.#stereo.findSound(item.identifier) === this.#sound;
    const position = isPlaying ? undefined : item.options.position;
    const { error, failures } = await this.#stereo.load(item.identifier, {
      ...item.options,
      position,
      metadata: undefined,
      silenceErrors: true,
    });
    if (!error) return;
    this.#dead.set(item, failures);
    await this.#preload();
  }
}
