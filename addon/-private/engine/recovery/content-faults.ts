import type { Pipeline } from '../pipeline';
import { TIMED_OUT, unreachable } from '../reasons';
import type { Recoverable } from '../recoverable';
import { isNearEnd } from './standby';

const LOST_PLACE = 'The file cannot be resumed: its host serves no ranges, or it has changed';
/** Failures within this many seconds of each other count as a repeat. */
const SAME_PLACE = 1;
const FIRST_STEP = 0.5;
/** With steps that double, the last gets past half a minute of damage. */
const MAX_REPEATS = 5;

/** An element's failure after its host had responded. Times are in seconds. */
export interface ElementFailure {
  at: number;
  /** `Infinity` for a station. */
  duration: number;
  isDamage: boolean;
}

/** The seconds to skip before a retry, or how to stop. */
export type Remedy = number | 'end' | 'fail';

/** Tells damaged audio from a network fault: damage fails again at the same position. */
export class ContentFaults {
  #place = NaN;
  #repeats = 0;

  /** Handles a failure of the active or the spare pipeline. Returns whether it skips or stops. */
  remedy(player: Recoverable, failed: Pipeline, hasLostPlace?: boolean): boolean {
    const { fault, element, source, isEndless } = failed;
    const active = player.pipeline!;
    const isDamage = fault?.kind === 'damage';
    const at = isEndless ? failed.seconds : active.seconds;
    const duration = isEndless || (source.isLive && !isDamage) ? Infinity : element.duration;
    const remedy = this.diagnose({ at, duration, isDamage });

    if (hasLostPlace && active.isDead) player.fail(unreachable(LOST_PLACE));
    else if (remedy === 'end') player.end();
    else if (remedy === 'fail') player.fail(fault?.reason ?? TIMED_OUT);
    else if (remedy) active.seek(at + remedy);
    return !!remedy;
  }

  diagnose({ at, duration, isDamage }: ElementFailure): Remedy {
    this.#repeats = Math.abs(at - this.#place) < SAME_PLACE ? this.#repeats + 1 : 0;
    const repeats = this.#repeats;
    this.#place = at;
    if (duration === Infinity) {
      // Damage in a station's intro comes with every connection. Other damage soon passes.
      return isDamage && repeats >= (at > SAME_PLACE ? 1 : MAX_REPEATS) ? 'fail' : 0;
    }
    const step = isDamage ? FIRST_STEP * 2 ** repeats : 0;
    this.#place += step;
    if (isDamage ? this.#place >= duration : repeats && isNearEnd(at, duration)) return 'end';
    return repeats > MAX_REPEATS ? 'fail' : step;
  }
}
