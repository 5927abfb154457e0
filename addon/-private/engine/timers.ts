import { environment } from './environment';

/** What each timer runs, and when it is due. */
const waiting = new Map<() => void, number>();

/** Calls back after `ms`, or at the first `runDueTimers` after that. The signal clears it. */
export function schedule(ms: number, signal: AbortSignal, callback: () => void): void {
  if (signal.aborted) return;
  const clear = (): boolean => waiting.delete(run);
  const run = (): void => {
    signal.removeEventListener('abort', clear);
    if (clear() && !signal.aborted) callback();
  };
  waiting.set(run, environment.now() + ms);
  signal.addEventListener('abort', clear);
  environment.after(ms, signal, run);
}

/** A hidden page may get its timers once a minute, but it still gets media events on time. */
export function runDueTimers(): void {
  const now = environment.now();
  for (const [run, due] of [...waiting]) if (due <= now) run();
}
