import { serve } from './host';

/** Seconds. A route with `pauses` has a sound at the start of each period, and hiss for the rest. */
export const PERIOD = 3.5;
export const SOUND = 2;

export const talk = (route, format = 'mp3') =>
  serve(`talk.${format}`, { noise: true, seconds: 30, pauses: true, ...route });

/** Steady noise. At a `level` of 0 it is -15 LUFS in mono, and its level in dBFS is the same. */
export const noise = (level, route, format = 'mp3') =>
  serve(`noise.${format}`, { noise: true, seconds: 30, level, ...route });

/** What the element has seeked over, in seconds, by its own `played`. */
export function skippedBy({ played }) {
  return Array.from({ length: played.length - 1 }, (_, n) => [played.end(n), played.start(n + 1)]);
}

export function isWithinPause([from, to]) {
  const period = Math.floor(from / PERIOD) * PERIOD;
  return from >= period + SOUND && to <= period + PERIOD;
}
