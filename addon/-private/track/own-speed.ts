import { clamp, toNumber } from '../formats/numbers';
import type { LoadOptions } from './types';

/** Chromium throws outside these. */
const SLOWEST = 0.0625;
const FASTEST = 16;

/** A sound's own speed, in the form in which its options keep it. */
export interface OwnSpeed {
  readonly speed: number;
  readonly givenSpeeds: readonly number[];
}

export const clampSpeed = (speed: number): number => clamp(speed, SLOWEST, FASTEST);

/**
 * A sound's own speed after a request with these options. A speed that was given before changes
 * nothing, so that a resume does not undo what the listener has chosen since.
 */
export function withSpeedOption(
  own: OwnSpeed | undefined,
  options: Pick<LoadOptions, 'speed' | 'givenSpeeds'>,
): OwnSpeed | undefined {
  const asked = toNumber(options.speed) ?? 0;
  if (asked <= 0 || asked === Infinity) return own;
  const speed = clampSpeed(asked);
  // Only options that were copied from a sound, as the session's are, have `givenSpeeds`.
  const copied: number[] | undefined = options.givenSpeeds && [options.givenSpeeds].flat();
  if (!own) return { speed, givenSpeeds: [...new Set([...(copied ?? []), speed])] };
  const isRepeat = own.givenSpeeds.includes(speed) || (!!copied && speed === own.speed);
  return isRepeat ? own : { speed, givenSpeeds: [speed] };
}
