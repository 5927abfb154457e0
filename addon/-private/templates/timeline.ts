import type { Sound } from '../../index';
import { toNumber } from '../formats/numbers';

/** The stretch of positions that a slider or a percentage covers. It is empty for a plain stream. */
export interface Timeline {
  start: number;
  length: number;
}

/** `duration` is the template's own, which wins. A live sound's timeline is its seekable window. */
export function timelineOf(sound: Sound | undefined, duration?: unknown): Timeline {
  const length = toNumber(duration) ?? sound?.duration ?? 0;
  return { start: 0, length: length < Infinity ? length : 0 };
}
