import { environment } from './environment';

/** What each timer runs, and when it is due. */
const waiting = new Map<() => void, number>();

/** Calls back after `ms`, or at the first `runDueTimers` after that. The signal clears it. */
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

/** A hidden page may get its timers once a minute, but it still gets media events on time. */
export function runDueTimers(): void {
  const now = environment.now();
  for (const [run, due] of [...waiting]) if (due <= now) run();
}

const PAUSABLE_STEP = 1000;

/** A timer whose clock stands still while `isStopped`, as while a hidden page holds back its loads. */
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
