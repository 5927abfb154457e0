import { HEDGE_AFTER } from '../config';
import { toNumber } from '../formats/numbers';
import type { ReconnectConfig, StereoConfig } from '../types';

const DEFAULTS: ReconnectConfig = {
  hedgeAfter: HEDGE_AFTER,
  stallAfter: 1200,
  mirrorAfter: 800,
  tryTimeout: 8000,
  firstDelay: 500,
  maxDelay: 10_000,
  giveUpAfter: 600_000,
  giveUpFileAfter: 120_000,
};

export function reconnectTimes({ reconnect }: StereoConfig): ReconnectConfig {
  const given = Object(reconnect) as Record<string, unknown>;
  const times = { ...DEFAULTS };
  for (const name of Object.keys(times) as (keyof ReconnectConfig)[]) {
    times[name] = Math.max(0, toNumber(given[name]) ?? times[name]);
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
