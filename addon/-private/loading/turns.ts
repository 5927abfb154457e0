import { onAbort } from '../utils/async';

/** Lets a few jobs run at once, so that a page of `load=true` does not open an element for each row. */
export function turns(atOnce: number): (turn: AbortSignal, job: () => void) => void {
  const waiting: [AbortSignal, () => void][] = [];
  let running = 0;
  const serve = (): void => {
    while (running < atOnce && waiting.length) {
      const [turn, job] = waiting.shift()!;
      if (turn.aborted) continue;
      running++;
      onAbort(turn, () => {
        running--;
        queueMicrotask(serve);
      });
      job();
    }
  };
  // A job's turn lasts until its signal aborts.
  return (...next) => {
    waiting.push(next);
    serve();
  };
}
