import type { Sound } from '../../index';
import { toNumber } from '../formats/numbers';

/** The positions that a slider or a percentage covers. Empty for a plain stream. */
export interface TimelineRange {
  start: number;
  length: number;
}

/** `duration` overrides the sound's own. A live sound's timeline is its seekable window. */
export function timelineOf(sound: Sound | undefined, duration?: unknown): TimelineRange {
  const given = toNumber(duration);
  const length = given ?? sound?.duration ?? 0;
  const hasWindow = length === Infinity || (given === undefined && sound?.isLive);
  const [start, end] = (hasWindow && sound?.seekableRange) || [0, length];
  return { start, length: end < Infinity ? end - start : 0 };
}
