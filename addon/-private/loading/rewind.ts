import { toNumber } from '../formats/numbers';
import type { StereoConfig } from '../settings/config';

const SHORTEST_PAUSE = 10_000;
const LONGEST_PAUSE = 24 * 60 * 60_000;
const LEAST_SECONDS = 2;
const MOST_SECONDS = 30;

/** Grows by one factor for each doubling of the pause: 3 s after a minute, 12 s after an hour. */
function defaultRewind(pausedFor: number): number {
  if (pausedFor < SHORTEST_PAUSE) return 0;
  const share = Math.log(pausedFor / SHORTEST_PAUSE) / Math.log(LONGEST_PAUSE / SHORTEST_PAUSE);
  return 1000 * Math.round(LEAST_SECONDS * (MOST_SECONDS / LEAST_SECONDS) ** Math.min(1, share));
}

/** How far to go back after a pause of this length. Both are in milliseconds. */
export function rewindAfter(pausedFor: number, rule: StereoConfig['rewindAfterPause']): number {
  if (!rule) return 0;
  const rewindFor = typeof rule === 'function' ? rule : defaultRewind;
  try {
    // A pause is negative if the clock was set back, or another device's runs ahead.
    const rewind = toNumber(rewindFor(Math.max(0, pausedFor))) ?? 0;
    return rewind > 0 && rewind < Infinity ? rewind : 0;
  } catch (error) {
    console.error('rewindAfterPause threw, so the sound resumes where it was.', error);
    return 0;
  }
}
