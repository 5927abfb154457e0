import type { ReconnectConfig } from '../types';

/** How long to leave between the start of try number `tries`, from 0, and the next. `chance` is in [0, 1). */
export function backoff(
  tries: number,
  { firstDelay, maxDelay }: ReconnectConfig,
  chance: number,
): number {
  return Math.min(maxDelay, firstDelay * 2 ** Math.min(tries, 30)) * (1 - chance / 2);
}
