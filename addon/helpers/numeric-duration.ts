import { helper } from '@ember/component/helper';
import { clockTime } from '../-private/formats/clock-time';
import { toNumber } from '../-private/formats/numbers';

/** Milliseconds as `03:07` or `1:02:03`. */
export function numericDuration([ms]: [ms?: number | string | null]): string {
  return clockTime(toNumber(ms));
}

export default helper(numericDuration);
