import { helper } from '@ember/component/helper';
import { clockTime } from '../-private/formats/clock-time';
import { toNumber } from '../-private/formats/numbers';

/** The `numeric-duration` helper as a plain function: `numericDuration([187000])` is `03:07`. */
export function numericDuration([ms]: [ms?: number | string | null]): string {
  return clockTime(toNumber(ms));
}

/**
 * Its one argument, a number of milliseconds, as a clock time such as `03:07` or `1:02:03`.
 * `Infinity` gives `∞`, and no number gives `--:--`.
 */
export default helper(numericDuration);
