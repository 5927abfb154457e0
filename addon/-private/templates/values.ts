import { warn } from '@ember/debug';
import { toNumber } from '../formats/numbers';
import type { Moment } from './options';

/** A date some milliseconds after another; `undefined` if either is missing or endless. */
export function dateAfter(moment: Moment | undefined, ms: unknown = 0): Date | undefined {
  if (moment instanceof Date && ms === 0) return moment;
  const date = new Date(+new Date(moment ?? NaN) + (toNumber(ms) ?? NaN));
  return Number.isNaN(+date) ? undefined : date;
}

/** `value` if it is in `valid`; otherwise `undefined`, with a warning in development. */
export function oneOf<Valid extends string>(
  name: string,
  value: unknown,
  valid: readonly Valid[],
): Valid | undefined {
  const known = valid.find((each) => each === value);
  warn(
    `Unknown ${name} "${String(value)}". The valid ones are: ${valid.join(', ')}`,
    !value || !!known,
    { id: `ember-stereo.unknown-${name}` },
  );
  return known;
}
