import { childOf, onAbort } from '../utils/async';
import { environment } from './environment';

const waiting = new Map<AbortController, number>();

/** Calls back after `ms`, or at the first `runDueTimers` after that. The signal clears it. */
export function schedule(ms: number, signal: AbortSignal, callback: () => void): void {
  const timer = childOf(signal);
  waiting.set(timer, environment.now() + ms);
  environment.after(ms, timer.signal, () => timer.abort());
  onAbort(timer.signal, () => {
    waiting.delete(timer);
    if (!signal.aborted) callback();
  });
}

/** A hidden page may get its timers once a minute, but it still gets media events on time. */
export function runDueTimers(): void {
  for (const [timer, due] of [...waiting]) if (due <= environment.now()) timer.abort();
}
