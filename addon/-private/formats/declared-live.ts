import { toNumber } from './numbers';

interface Options {
  live?: boolean;
  timeShift?: unknown;
  duration?: unknown;
}

/** Whether a sound's options say that it is live, before any of it has loaded. */
export const isDeclaredLive = ({ live, timeShift, duration }: Options): boolean =>
  !!(live ?? timeShift) || toNumber(duration) === Infinity;
