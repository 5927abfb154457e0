import { environment } from '../engine/environment';
import { schedule } from '../engine/timers';

const STEP = 1000;

/** A timer whose clock stands still while `isStopped`, as while a hidden page holds back its loads. */
export function deadline(
  ms: number,
  signal: AbortSignal,
  isStopped: () => boolean,
  callback: () => void,
): void {
  const wasStopped = isStopped();
  const step = wasStopped ? STEP : Math.min(ms, STEP);
  const began = environment.now();
  schedule(step, signal, () => {
    const counts = !wasStopped && !isStopped();
    const left = counts ? ms - Math.max(step, environment.now() - began) : ms;
    if (counts && left <= 0) callback();
    else deadline(left, signal, isStopped, callback);
  });
}
