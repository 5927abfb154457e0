/** Failures this many seconds apart are at the same place. */
const SAME_PLACE = 1;
const FIRST_STEP = 0.5;
/** With steps that double, the last gets past half a minute of damage. */
const MOST_REPEATS = 5;

/** A failure of an element whose host did answer. Times are in seconds. */
export interface Failure {
  at: number;
  /** `Infinity` for a station. */
  duration: number;
  isDamage: boolean;
}

/** Try again, from this many seconds further on; or stop trying. */
export type Remedy = number | 'end' | 'fail';

/** Whether a file that stops here has only overstated its length. */
export function isNearEnd(at: number, duration: number): boolean {
  return duration - at < Math.min(15, Math.max(3, duration / 20));
}

/** Tells a fault in the audio from one in the network: it comes again at the same place. */
export class ContentFaults {
  #place = NaN;
  #repeats = 0;

  judge({ at, duration, isDamage }: Failure): Remedy {
    this.#repeats = Math.abs(at - this.#place) < SAME_PLACE ? this.#repeats + 1 : 0;
    const repeats = this.#repeats;
    this.#place = at;
    if (duration === Infinity) {
      // Every connection to a station begins with its intro. Other damage soon leaves the burst.
      return isDamage && repeats >= (at > SAME_PLACE ? 1 : MOST_REPEATS) ? 'fail' : 0;
    }
    const step = isDamage ? FIRST_STEP * 2 ** repeats : 0;
    this.#place += step;
    if (isDamage ? this.#place >= duration : repeats && isNearEnd(at, duration)) return 'end';
    return repeats > MOST_REPEATS ? 'fail' : step;
  }
}
