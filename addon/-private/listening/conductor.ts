import type Stereo from '../../services/stereo';
import { ignore } from '../utils/async';
import { LoadError } from '../loading/failure';
import type { Cell } from '../signal';
import type { Failure, LoadResult, Sound } from '../types';
import type { QueueItem, QueueState } from './queue';

export type Move = number | 'current' | 'next' | 'previous';

/** This close to an item's end, the next is loaded again in case it was released meanwhile. */
const NEAR_END = 10_000;

/** Plays a queue: it preloads the next item, moves on at an end, and skips what is dead. */
export class Conductor {
  readonly #stereo: Stereo;
  readonly #state: Cell<QueueState>;
  readonly #onChange: () => void;
  /** Items whose preload failed. Moving on skips them; asking for one by its index tries it again. */
  readonly #dead = new WeakMap<QueueItem, Failure[]>();
  /** The sound of the current item. */
  #sound: Sound | undefined;
  #isNearEnd = false;
  #run = 0;

  constructor(stereo: Stereo, state: Cell<QueueState>, onChange: () => void) {
    this.#stereo = stereo;
    this.#state = state;
    this.#onChange = onChange;
    stereo.on('audio-ended', ({ sound }) => this.#moveOn(sound));
    stereo.on('audio-load-error', ({ sound }) => sound?.hasPlayed && this.#moveOn(sound));
    stereo.on('current-sound-changed', ({ sound, previousSound }) => {
      const { items, index, isRemoved } = state.untracked;
      const isMirror = previousSound === this.#sound && sound?.isReconnecting;
      if (isMirror || (!isRemoved && sound === stereo.findSound(items[index]?.identifier)))
        this.#sound = sound!;
    });
    stereo.on('audio-position-changed', ({ sound, position }) => {
      const isNearEnd = sound === this.#sound && sound.duration - position < NEAR_END;
      if (isNearEnd && !this.#isNearEnd) void this.#preload();
      this.#isNearEnd = isNearEnd;
    });
  }

  edited(): void {
    this.#onChange();
    void this.#preload();
  }

  async go(move: Move): Promise<LoadResult> {
    const { items, index, isRemoved } = this.#state.untracked;
    const current = isRemoved ? index + 0.5 : index;
    if (typeof move === 'number') return this.#playFrom(move, 1, false);
    if (move === 'current') return this.#playFrom(Math.max(0, Math.ceil(current)), 1, false);
    const [at, by] = move === 'next' ? [index + 1, 1] : [Math.ceil(current) - 1, -1];
    return items[at] ? this.#playFrom(at, by, true) : { failures: [], cancelled: true };
  }

  #update(changes: Partial<QueueState>): void {
    this.#state.value = { ...this.#state.untracked, ...changes };
  }

  #moveOn(sound: Sound): void {
    // If the listener has meanwhile asked for something else, that wins.
    if (sound === this.#sound && !this.#stereo.playTask.isRunning) this.go('next').catch(ignore);
  }

  async #playFrom(at: number, by: number, isStep: boolean): Promise<LoadResult> {
    const run = ++this.#run;
    const before = this.#state.untracked;
    const itemAt = (index: number): QueueItem | undefined => this.#state.untracked.items[index];
    const failures: Failure[] = [];
    let cause = 'it is empty';
    for (let item; (item = itemAt(at)); at = this.#state.untracked.index + by) {
      this.#update({ index: at, isRemoved: false, error: undefined });
      // The last one is tried again whatever is known of it, since there is nothing to skip to.
      const known = isStep && itemAt(at + by) && this.#dead.get(item);
      const position = item.options.position ?? (by < 0 ? 0 : undefined);
      const result: LoadResult = known
        ? { failures: known }
        : await this.#stereo.play(item.identifier, {
            ...item.options,
            position,
            silenceErrors: true,
          });
      failures.push(...result.failures);
      if (run !== this.#run || result.cancelled) return { failures, cancelled: true };
      if (result.sound) {
        this.#sound = result.sound;
        this.#dead.delete(item);
        this.edited();
        return { sound: result.sound, failures };
      }
      cause = result.error ?? cause;
    }
    const error = `Nothing in the queue would play: ${cause}`;
    const playsOn = this.#sound?.isPlaying && before.items === this.#state.untracked.items;
    this.#update({ ...(playsOn && before), error });
    this.#onChange();
    throw new LoadError(error, failures);
  }

  async #preload(): Promise<void> {
    const stereo = this.#stereo;
    const { items, index } = this.#state.untracked;
    const item = items.slice(index + 1).find((one) => !this.#dead.has(one));
    if (!item || this.#sound !== stereo.currentSound) return;
    const position =
      stereo.findSound(item.identifier) === this.#sound ? undefined : item.options.position;
    const options = { ...item.options, position, metadata: undefined, silenceErrors: true };
    const { error, failures } = await stereo.load(item.identifier, options);
    if (!error) return;
    this.#dead.set(item, failures);
    await this.#preload();
  }
}
