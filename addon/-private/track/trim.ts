import { toNumber } from '../formats/numbers';
import type { LoadOptions } from './types';

/** The part of a file between its intro and its outro, in milliseconds. */
export interface Trim {
  readonly start: number;
  /** `Infinity` where no outro is left out, since a file may outlast its stated length. */
  readonly end: number;
}

export const UNTRIMMED: Trim = { start: 0, end: Infinity };

/** With less than this left to play, a queue that repeats would spin. */
const SHORTEST = 100;

function lengthOf(given: unknown): number {
  const length = toNumber(given) ?? 0;
  return length > 0 && length < Infinity ? length : 0;
}

/** A file that its intro and outro would cover, such as a show's trailer, plays whole. */
export function trimOf(
  { skipStart, skipEnd }: Pick<LoadOptions, 'skipStart' | 'skipEnd'>,
  duration = Infinity,
): Trim {
  const [intro, outro] = [lengthOf(skipStart), lengthOf(skipEnd)];
  if (!(intro || outro) || duration - intro - outro < SHORTEST) return UNTRIMMED;
  return { start: intro, end: outro ? duration - outro : Infinity };
}
