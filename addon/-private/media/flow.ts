const LONGEST_PATIENCE = 12_000;
/** A seek or a start waits for a new request, which no earlier pace says anything about. */
const SETTLING_PATIENCE = 5000;
const LULL_HALF_LIFE = 60_000;
/** A browser also rests for moments while a station streams. */
const SHORTEST_REST = 1000;

/** The pace at which a source's data arrives. Every time is in milliseconds on the caller's clock. */
export class Flow {
  #last: number;
  #arriving = 0;
  #longestLull = 0;
  #isResting = false;
  #isSettling = true;
  arrivals = 0;

  constructor(now: number) {
    this.#last = now;
  }

  arrived(now: number): void {
    const lull = now - this.#last;
    if (this.arrivals++ && !(this.#isResting && lull > SHORTEST_REST)) {
      this.#arriving += lull;
      this.#longestLull = Math.max(lull, this.#longestLull * 0.5 ** (lull / LULL_HALF_LIFE));
    }
    this.#last = now;
    this.#isResting = false;
  }

  /** The browser has all it wants for now, so the lull that follows is not the server's. */
  rested(): void {
    this.#isResting = true;
  }

  /** A seek or a start: the quiet before it does not count. */
  unsettle(now: number): void {
    this.#last = now;
    this.#isSettling = true;
  }

  settle(): void {
    this.#isSettling = false;
  }

  quietFor(now: number): number {
    return now - this.#last;
  }

  /** Quiet for longer than this source has shown to be usual. */
  isQuiet(now: number, stallAfter: number): boolean {
    const usual = Math.min(1.25 * this.#longestLull + 500, LONGEST_PATIENCE);
    const least = this.#isSettling ? SETTLING_PATIENCE : 0;
    return this.quietFor(now) > Math.max(stallAfter, usual, least);
  }

  /** A station arrives for about as long as it plays. A file arrives sooner. */
  isStation(audioLength: number): boolean {
    return this.#arriving > audioLength / 2;
  }
}
