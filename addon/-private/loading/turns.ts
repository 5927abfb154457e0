import { onAbort } from '../async';

/** Lets a few jobs run at once, so that a page of `load=true` does not open an element for each row. */
export class Turns {
  readonly #waiting = new Set<() => void>();
  #free: number;

  constructor(atOnce: number) {
    this.#free = atOnce;
  }

  /** The turn ends when the job calls `done`, or the signal aborts. */
  take(signal: AbortSignal, job: (done: () => void) => void): void {
    let isRunning = false;
    const done = (): void => {
      this.#waiting.delete(start);
      if (!isRunning) return;
      isRunning = false;
      this.#free++;
      queueMicrotask(() => this.#serve());
    };
    const start = (): void => {
      this.#waiting.delete(start);
      this.#free--;
      isRunning = true;
      job(done);
    };
    this.#waiting.add(start);
    onAbort(signal, done);
    this.#serve();
  }

  #serve(): void {
    for (const start of this.#waiting) {
      if (this.#free <= 0) return;
      start();
    }
  }
}
