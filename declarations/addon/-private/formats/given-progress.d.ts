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
type CheckedProgress = Omit<Progress, 'updatedAt'> & {
    updatedAt: number | undefined;
};
/** Throws a `TypeError` that names what is wrong. A `null`, as from JSON, counts as missing. */
export declare function checkProgress(given: GivenProgress): CheckedProgress;
export {};
