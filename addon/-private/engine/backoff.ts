import { toNumber } from '../formats/numbers';
import { childOf, onAbort } from '../utils/async';
import { schedule } from './timers';
import type { ReconnectConfig } from './types';

export const DEFAULT_TIMES: ReconnectConfig = {
  hedgeAfter: 1500,
  stallAfter: 1200,
  mirrorAfter: 800,
  tryTimeout: 8000,
  firstDelay: 500,
  maxDelay: 10_000,
  giveUpAfter: 600_000,
  giveUpFileAfter: 120_000,
};

/** An app's `reconnect` setting, with a default for each time that it leaves out. */
export function reconnectTimes(given: unknown): ReconnectConfig {
  const chosen = Object(given) as Record<string, unknown>;
  const times = { ...DEFAULT_TIMES };
  for (const name of Object.keys(times) as (keyof ReconnectConfig)[]) {
    times[name] = Math.max(0, toNumber(chosen[name]) ?? times[name]);
  }
  return times;
}

/** How long to leave between the start of try number `tries`, from 0, and the next. `chance` is in [0, 1). */
export function backoff(
  tries: number,
  { firstDelay, maxDelay }: ReconnectConfig,
  chance: number,
): number {
  return Math.min(maxDelay, firstDelay * 2 ** Math.min(tries, 30)) * (1 - chance / 2);
}

/** Resolves after `ms`, or sooner if the browser comes online or the signal aborts. */
export function sleep(ms: number, signal: AbortSignal): Promise<void> {
  const waiting = childOf(signal);
  const wake = (): void => waiting.abort();
  schedule(ms, waiting.signal, wake);
  globalThis.addEventListener?.('online', wake, { signal: waiting.signal });
  return new Promise((resolve) => onAbort(waiting.signal, () => resolve()));
}
