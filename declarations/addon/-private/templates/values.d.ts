export type Moment = Date | string | number | null;
/** A date some milliseconds after another; `undefined` if either is missing or endless. */
export declare function dateAfter(moment: Moment | undefined, ms?: unknown): Date | undefined;
/** `value` if it is one of `valid`. Anything else counts as none, with a warning in development. */
export declare function oneOf<Valid extends string>(name: string, value: unknown, valid: readonly Valid[]): Valid | undefined;
