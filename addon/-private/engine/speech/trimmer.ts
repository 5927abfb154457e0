import { childController } from '../../utils/async';
import type { Span } from '../media-source/writer';
import type { SourceContext } from '../source';
import { setBackgroundTimer } from '../timers';

// Every time in this file is in seconds.

/** This much is played at each end of a pause. The seek itself adds some silence. */
const KEPT = 0.15;
/** A shorter seek would save less than it takes. */
const MIN_TRIM = 0.12;
/** A timer may fire this much before the element's clock is due. */
const EARLY = 0.02;

/** Seeks over the middle of each pause. A late timer trims less, and never cuts into a sound. */
export class Trimmer {
  #timer: AbortController | undefined;

  /** Trims this pause when the element reaches it, and no other. No seek goes beyond `limit`. */
  expect(context: SourceContext, pause: Span | undefined, limit: number): void {
    const { element, request, signal } = context;
    this.#timer?.abort();
    if (!pause || context.isSilent || element.seeking) return;
    const { currentTime, playbackRate } = element;
    const from = Math.max(currentTime, pause[0] + KEPT);
    const to = Math.min(pause[1] - KEPT, limit);
    if (to - from < MIN_TRIM) return;

    if (from - currentTime > EARLY) {
      this.#timer = childController(signal);
      const ms = (1000 * (from - currentTime)) / playbackRate;
      setBackgroundTimer(ms, this.#timer.signal, () => this.expect(context, pause, limit));
    } else {
      request.speech?.addTimeSaved(1000 * (to - currentTime));
      context.trimTo(to);
    }
  }
}
