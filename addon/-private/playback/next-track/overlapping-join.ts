import { environment } from '../../engine/environment';
import { clamp } from '../../formats/numbers';
import type { Track } from '../../track/track';
import { playsUntil, type Join, type TrackPair } from './join';

// Every time in this file is in milliseconds.

/** With no crossfade, the next track starts this early, which is about how long a start takes. */
const HEAD_START = 45;
const FADE_STEP = 25;
/** The current track has outlasted its stated length, or has stalled, if it ends this much late. */
const OVERRUN = 500;

interface Overlap {
  /** How much of the current track was left when the overlap began, at 1×. */
  span: number;
  isFading: boolean;
  /** The least that has been left since. `movedAt` is when it last fell. */
  left: number;
  movedAt: number;
}

/** Starts the next track on its own element shortly before the current one ends, fading if asked to. */
export class OverlappingJoin implements Join {
  readonly pair: TrackPair;
  #overlap: Overlap | undefined;
  /** The overlap was broken off once, so the next track waits for the end. */
  #hasFailed = false;

  static isPossible({ current, next }: TrackPair): boolean {
    return [current, next].every(({ capabilities }) => capabilities.media?.canOverlap);
  }

  constructor(pair: TrackPair) {
    this.pair = pair;
  }

  get isIntact(): boolean {
    return OverlappingJoin.isPossible(this.pair);
  }

  update(crossfade: number): number | undefined {
    const { current, mixer } = this.pair;
    const left = Math.max(0, playsUntil(current) - current.position);
    const hasSeekedBack = !!this.#overlap && left > this.#overlap.left + OVERRUN;
    if (!current.shouldPlay || hasSeekedBack) this.end();
    if (!current.shouldPlay || this.#hasFailed) return undefined;

    if (!this.#overlap) {
      const fade = this.#fadeFor(crossfade);
      const dueIn = left / mixer.rateOf(current) - Math.max(fade, HEAD_START);
      if (dueIn > 0) return dueIn;
      if (!current.isAudible) return undefined;
      this.#begin(left, fade > 0);
    }
    this.#advance(this.#overlap!, left);
    return FADE_STEP;
  }

  end(): void {
    const { current, next, mixer } = this.pair;
    if (!this.#overlap) return;
    this.#overlap = undefined;
    next.withdraw();
    mixer.setGain(current, 1);
    mixer.setGain(next, 1);
  }

  /** A fade takes no more than half of either track. */
  #fadeFor(crossfade: number): number {
    const { current, next, start, mixer } = this.pair;
    const halfOf = (track: Track, from: number): number =>
      (playsUntil(track) - from) / mixer.rateOf(track) / 2;
    return Math.min(
      crossfade,
      halfOf(current, current.trim.start),
      halfOf(next, next.adapter!.startAt(start)),
    );
  }

  #begin(left: number, isFading: boolean): void {
    const { next, start, mixer } = this.pair;
    this.#overlap = { span: left, isFading, left, movedAt: environment.now() };
    mixer.setGain(next, isFading ? 0 : 1);
    next.startEarly(start);
  }

  #advance(overlap: Overlap, left: number): void {
    const { current, next, mixer } = this.pair;
    const now = environment.now();
    if (left < overlap.left) Object.assign(overlap, { left, movedAt: now });
    const timeout = OVERRUN + (overlap.isFading ? overlap.span : 0);
    this.#hasFailed = !next.isEarly || now - overlap.movedAt > timeout;
    if (this.#hasFailed) return this.end();
    if (!overlap.isFading) return;

    // An equal-power fade.
    const angle = (clamp(1 - left / overlap.span || 0, 0, 1) * Math.PI) / 2;
    mixer.setGain(current, Math.cos(angle));
    mixer.setGain(next, Math.sin(angle));
  }
}
