import { environment } from '../../engine/environment';
import { setBackgroundTimer } from '../../engine/timers';
import { GaplessJoin } from '../../playback/next-track/gapless-join';
import type { Join, TrackPair } from '../../playback/next-track/join';
import { OverlappingJoin } from '../../playback/next-track/overlapping-join';
import type { Book } from './book';
import { PartTrack, type PartOwner } from './part-track';

/** Milliseconds of listening before a part's turn at which it is requested. */
const PRELOAD_WITHIN = 15_000;
/** A preload that has failed is tried again after this many milliseconds, and at its turn. */
const RETRY_AFTER = 4000;

/** Preloads the part after the current one, and joins the two as a queue's items are joined. */
export class NextPart {
  part: PartTrack | undefined;
  readonly #book: Book;
  readonly #owner: PartOwner;
  readonly #mixer: TrackPair['mixer'];
  #join: Join | undefined;
  #timer: AbortController | undefined;
  #retryAt = 0;

  constructor(book: Book, owner: PartOwner) {
    this.#book = book;
    this.#owner = owner;
    this.#mixer = {
      rateOf: () => owner.levels.speed,
      applyLevels: (track) => track?.adapter?.applyLevels(owner.levels),
      // Parts are never faded into each other, so each keeps the book's gain.
      setGain: (track) => this.#mixer.applyLevels(track),
    };
  }

  /** `left` is how much of the current part is left, at 1×. */
  update(current: PartTrack | undefined, left: number): void {
    this.#timer?.abort();
    // An early track fails with no event.
    if (this.part?.sound && !this.part.track.isUsable) this.failed();
    if (current?.track.shouldPlay) this.#preload(current.index + 1, left);
    this.#updateJoin(current);

    const wait = this.#join?.update?.(0);
    if (wait === undefined) return;
    this.#timer = new AbortController();
    setBackgroundTimer(wait, this.#timer.signal, () => this.#owner.changed(current!));
  }

  /** Gives up the part with this index, and closes any other. Call `update` once it has started. */
  take(index: number): PartTrack | undefined {
    const part = this.part?.index === index ? this.part : undefined;
    if (part) this.part = undefined;
    else this.close();
    this.#retryAt = 0;
    return part;
  }

  failed(): void {
    this.close();
    this.#retryAt = environment.now() + RETRY_AFTER;
  }

  close(): void {
    this.#timer?.abort();
    this.#endJoin();
    this.part?.close();
    this.part = undefined;
  }

  #preload(index: number, left: number): void {
    const { core, parts } = this.#book;
    // A receiver holds one file at a time.
    if (this.part || index >= parts.length || core.extensions.route?.isRemote) return;
    if (left / this.#owner.levels.speed > PRELOAD_WITHIN || environment.now() < this.#retryAt)
      return;
    this.part = new PartTrack(this.#book, index, this.#owner);
    this.part.open(0, 'preload');
  }

  #updateJoin(current: PartTrack | undefined): void {
    const next = this.part?.track;
    if (!current?.sound || !next?.adapter) return this.#endJoin();
    const pair = { current: current.track, next, start: 0, mixer: this.#mixer };
    const Kind = [GaplessJoin, OverlappingJoin].find((one) => one.isPossible(pair));
    const join = this.#join;
    const isSamePair = join?.pair.current === pair.current && join.pair.next === next;
    // Never replace a join that is already audible.
    if (isSamePair && join.isIntact && (next.isEarly || join.constructor === Kind)) return;
    this.#endJoin();
    this.#join = Kind && new Kind(pair);
  }

  #endJoin(): void {
    const join = this.#join;
    this.#join = undefined;
    join?.end();
  }
}
