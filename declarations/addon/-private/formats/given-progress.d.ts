import type { Progress } from './places-record';
/** What `setProgress` takes. Times are milliseconds. */
export interface GivenProgress {
    /** Only a finished file may go without. */
    readonly position?: number | string | null;
    readonly duration?: number | string | null;
    readonly isFinished?: boolean | null;
    /** Since the epoch. It is now by default. */
    readonly updatedAt?: number | string | null;
}
type CheckedProgress = Omit<Progress, 'updatedAt'> & {
    updatedAt: number | undefined;
};
/** Throws a `TypeError` that names what is wrong. A `null`, as from JSON, counts as missing. */
export declare function checkProgress(given: GivenProgress): CheckedProgress;
export {};
