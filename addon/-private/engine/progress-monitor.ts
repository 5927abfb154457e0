const MAX_IDLE_TIMEOUT = 12_000;
/** After a seek or a start there is a new request, so earlier gaps predict nothing. */
const STARTING_TIMEOUT = 5000;
const GAP_HALF_LIFE = 60_000;
/** A browser also suspends for shorter moments while a station streams. */
const MIN_SUSPENSION = 1000;

/** Measures how a source's data arrives. Times are milliseconds on the caller's clock. */
export class ProgressMonitor {
  count = 0;
  /** How long data has been arriving, less the time that the browser suspended it. */
  span = 0;
  /** The browser has suspended the download, because it had buffered enough. */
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

  /** The element fired `suspend`, so the gap that follows is not the server's fault. */
  suspend(): void {
    this.#isSuspended = true;
  }

  /** Call at a seek or a start, so that the gap before it does not count. */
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

  /** Whether no data has come for longer than is usual for this source. */
  isIdle(now: number, stallAfter: number): boolean {
    const usual = Math.min(1.25 * this.#longestGap + 500, MAX_IDLE_TIMEOUT);
    const minimum = this.#isStarting ? STARTING_TIMEOUT : 0;
    return this.idleFor(now) > Math.max(stallAfter, usual, minimum);
  }
}
