/** A tracked speed that stays within its range, and ignores what is no number. */
export declare class Speed {
    value: number;
    constructor(given: unknown);
    /** Returns whether that changed it. */
    set(given: unknown): boolean;
}
