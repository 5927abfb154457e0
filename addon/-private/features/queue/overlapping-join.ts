import { clamp } from '../../formats/numbers';
import type { Join, JoinSides } from './join';

// Every time in this file is in milliseconds.

/** With no crossfade, the next item starts this early, which is about how long a start takes. */
const HEAD_START = 45;
const FADE_STEP = 25;
/** The current item has outlasted its stated length, or has stalled, if it ends this much late. */
const OVERRUN = 500;

/** Starts the next item on its own element shortly before the current one ends, fading if asked to. */
export class OverlappingJoin implements Join {
  readonly #sides: JoinSides;
  readonly #crossfade: number;
  /** Where the next item stood before it began. */
  #place: number | undefined;
  #hasOverrun = false;

  static isPossible({ from, to }: JoinSides): boolean {
    const [current, next] = [from.player.info, to.player.info];
    const areFiles = !current.isLive && !next.isLive;
    return areFiles && !!next.element && !from.pool.isSingle;
  }

  constructor(sides: JoinSides, crossfade: number) {
    this.#sides = sides;
    this.#crossfade = crossfade;
  }

  get hasBegun(): boolean {
    return this.#place !== undefined;
  }

  get isPossible(): boolean {
    return OverlappingJoin.isPossible(this.#sides);
  }

  update(): number | undefined {
    const { from, to } = this.#sides;
    const { duration, element } = from.player.info;
    const rate = this.#sides.rate();
    const place = this.#place ?? to.player.position;
    const left = (duration - from.player.position) / rate;
    const shorterItem = Math.min(duration, to.player.info.duration - place) / rate;
    const fade = Math.min(this.#crossfade, shorterItem / 2);
    const overlap = Math.max(fade, HEAD_START);

    this.#hasOverrun ||= (to.player.position - place) / rate > overlap + OVERRUN;
    // An element pauses itself just before it tells of its end.
    const isRunning = !!element && (!element.paused || element.ended) && !this.#hasOverrun;
    const isDue = left <= overlap + (this.hasBegun ? FADE_STEP : 0);
    if (!isRunning || !isDue) {
      this.end(false);
      return isRunning ? left - overlap : undefined;
    }

    this.#place = place;
    this.#sides.tune();
    if (fade) this.#setGains(1 - clamp(left / fade, 0, 1));
    to.prime(true);
    return FADE_STEP;
  }

  end(isNextWanted: boolean): void {
    const { from, to } = this.#sides;
    const place = this.#place;
    if (place === undefined) return;
    this.#place = undefined;
    if (!isNextWanted) {
      to.prime(false);
      to.player.seek(place);
    }
    from.player.setGain(1);
    to.player.setGain(1);
  }

  /** `progress` runs from 0 to 1. The sum of the two powers stays level. */
  #setGains(progress: number): void {
    this.#sides.from.player.setGain(Math.cos((progress * Math.PI) / 2));
    this.#sides.to.player.setGain(Math.sin((progress * Math.PI) / 2));
  }
}
