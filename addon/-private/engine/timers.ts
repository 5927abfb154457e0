import { childController } from '../utils/async';
import { environment } from './environment';

/** The due time of each background timer, by its callback. */
const waiting = new Map<() => void, number>();

/** A timer that survives a hidden tab, since media events run it too. The signal clears it. */
export function setBackgroundTimer(ms: number, signal: AbortSignal, callback: () => void): void {
  if (signal.aborted) return;
  const clear = (): boolean => waiting.delete(run);
  const run = (): void => {
    signal.removeEventListener('abort', clear);
    if (clear() && !signal.aborted) callback();
  };
  waiting.set(run, environment.now() + ms);
  signal.addEventListener('abort', clear);
  environment.setTimer(ms, signal, run);
}

/** Call on media events, which stay on time while a hidden page's timers are throttled. */
export function runDueTimers(): void {
  const now = environment.now();
  for (const [run, due] of [...waiting]) if (due <= now) run();
}

/** Settles as the promise does, or after `ms` as `onTimeout` does. The signal clears the timer. */
export function withTimeout<Value>(
  promise: PromiseLike<Value>,
  ms: number,
  signal: AbortSignal,
  onTimeout: () => Value,
): Promise<Value> {
  const waiting = childController(signal);
  const timeout = new Promise<void>((resolve) => setBackgroundTimer(ms, waiting.signal, resolve));
  return Promise.race([promise, timeout.then(onTimeout)]).finally(() => waiting.abort());
}

const PAUSABLE_STEP = 1000;

/** A background timer that does not count while `isStopped`, as when a page defers loads. */
export function setPausableTimer(
  ms: number,
  signal: AbortSignal,
  isStopped: () => boolean,
  callback: () => void,
): void {
  const wasStopped = isStopped();
  const step = wasStopped ? PAUSABLE_STEP : Math.min(ms, PAUSABLE_STEP);
  const began = environment.now();
  setBackgroundTimer(step, signal, () => {
    const counts = !wasStopped && !isStopped();
    const left = counts ? ms - Math.max(step, environment.now() - began) : ms;
    if (counts && left <= 0) callback();
    else setPausableTimer(left, signal, isStopped, callback);
  });
}
