import { toNumber } from './numbers';
import type { Progress } from './places-record';

/**
 * What `setProgress` takes. A `null` counts as missing. A value that is no time, such as a negative
 * number or a date as text, is a `TypeError`.
 */
export interface GivenProgress {
  /** The place in milliseconds. It is needed unless `isFinished` is true. */
  readonly position?: number | string | null;
  /** The file's length in milliseconds, to show its progress before it has loaded. */
  readonly duration?: number | string | null;
  /** With `true`, the file is marked as played, and its position is 0. */
  readonly isFinished?: boolean | null;
  /**
   * When the listener got there, in epoch milliseconds. Without it the place is from now, and wins.
   */
  readonly updatedAt?: number | string | null;
}

type CheckedProgress = Omit<Progress, 'updatedAt'> & { updatedAt: number | undefined };

/** The latest time that a `Date` can hold. */
const MAX_TIME = 8.64e15;

function refuse(what: string, value: unknown): never {
  const got = typeof value === 'string' ? `"${value}"` : String(value);
  throw new TypeError(`setProgress takes ${what}, and got ${got}`);
}

function toTime(name: keyof GivenProgress, value: unknown): number {
  const time = toNumber(value);
  if (time !== undefined && time >= 0 && time <= MAX_TIME) return time;
  return refuse(`\`${name}\` as a number of milliseconds from 0 up`, value);
}

/** Throws a `TypeError` that names what is wrong. A `null`, as from JSON, counts as missing. */
export function checkProgress(given: GivenProgress): CheckedProgress {
  if (typeof given !== 'object' || !given) refuse('an object with a `position`', given);
  const isFinished = given.isFinished ?? false;
  if (typeof isFinished !== 'boolean') refuse('`isFinished` as true or false', isFinished);
  const position = toTime('position', isFinished ? (given.position ?? 0) : given.position);
  const updatedAt = given.updatedAt ?? undefined;
  return {
    position: isFinished ? 0 : Math.round(position),
    duration: Math.round(toTime('duration', given.duration ?? 0)) || undefined,
    isFinished,
    updatedAt: updatedAt === undefined ? undefined : toTime('updatedAt', updatedAt),
  };
}
