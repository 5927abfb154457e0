const LONGEST_PATIENCE = 12_000;
/** A seek or a start waits for a new request, which no earlier pace says anything about. */
const STARTING_PATIENCE = 5000;
const LULL_HALF_LIFE = 60_000;
/** A browser also rests for moments while a station streams. */
const SHORTEST_REST = 1000;

/** The pace at which a source's data arrives. Every time is in milliseconds on the caller's clock. */
export class Arrivals {
  count = 0;
  /** For how long data has kept coming, less the browser's own rests. */
  span = 0;
  /** The browser has had more than it wanted, and has let the server wait. */
  hasRested = false;
  #last: number;
  #longestLull = 0;
  #isResting = false;
  #isStarting = true;

  constructor(now: number) {
    this.#last = now;
  }

  add(now: number): void {
    const lull = now - this.#last;
    const wasRest = this.#isResting && lull > SHORTEST_REST;
    if (this.count && wasRest) this.hasRested = true;
    else if (this.count) {
      this.span += lull;
      this.#longestLull = Math.max(lull, this.#longestLull * 0.5 ** (lull / LULL_HALF_LIFE));
    }
    this.count++;
    this.#last = now;
    this.#isResting = false;
  }

  /** The browser has all it wants for now, so the lull that follows is not the server's. */
  rest(): void {
    this.#isResting = true;
  }

  /** A seek or a start: the quiet before it does not count. */
  restart(now: number): void {
    this.#last = now;
    this.#isStarting = true;
  }

  settle(): void {
    this.#isStarting = false;
  }

  quietFor(now: number): number {
    return now - this.#last;
  }

  /** Quiet for longer than this source has shown to be usual. */
  isQuiet(now: number, stallAfter: number): boolean {
    const usual = Math.min(1.25 * this.#longestLull + 500, LONGEST_PATIENCE);
    const least = this.#isStarting ? STARTING_PATIENCE : 0;
    return this.quietFor(now) > Math.max(stallAfter, usual, least);
  }
}
