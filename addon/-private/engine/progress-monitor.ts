const MAX_IDLE_TIMEOUT = 12_000;
/** A seek or a start waits for a new request, which no earlier pace says anything about. */
const STARTING_TIMEOUT = 5000;
const GAP_HALF_LIFE = 60_000;
/** A browser also rests for moments while a station streams. */
const MIN_SUSPENSION = 1000;

/** The pace at which a source's data arrives. Every time is in milliseconds on the caller's clock. */
export class ProgressMonitor {
  count = 0;
  /** For how long data has kept coming, less the browser's own rests. */
  span = 0;
  /** The browser has had more than it wanted, and has let the server wait. */
  hasSuspended = false;
  #last: number;
  #longestGap = 0;
  #isSuspended = false;
  #isStarting = true;

  constructor(now: number) {
    this.#last = now;
  }

  add(now: number): void {
    const gap = now - this.#last;
    const wasSuspended = this.#isSuspended && gap > MIN_SUSPENSION;
    if (this.count && wasSuspended) this.hasSuspended = true;
    else if (this.count) {
      this.span += gap;
      this.#longestGap = Math.max(gap, this.#longestGap * 0.5 ** (gap / GAP_HALF_LIFE));
    }
    this.count++;
    this.#last = now;
    this.#isSuspended = false;
  }

  /** The browser has all it wants for now, so the lull that follows is not the server's. */
  suspend(): void {
    this.#isSuspended = true;
  }

  /** A seek or a start: the quiet before it does not count. */
  restart(now: number): void {
    this.#last = now;
    this.#isStarting = true;
  }

  markSteady(): void {
    this.#isStarting = false;
  }

  idleFor(now: number): number {
    return now - this.#last;
  }

  /** Quiet for longer than this source has shown to be usual. */
  isIdle(now: number, stallAfter: number): boolean {
    const usual = Math.min(1.25 * this.#longestGap + 500, MAX_IDLE_TIMEOUT);
    const minimum = this.#isStarting ? STARTING_TIMEOUT : 0;
    return this.idleFor(now) > Math.max(stallAfter, usual, minimum);
  }
}
