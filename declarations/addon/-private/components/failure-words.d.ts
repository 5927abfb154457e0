import type { FailureCause } from '../../index';
/**
 * Makes a listener's words for a failure. It gets the English text, which is for developers, and
 * then `{ code, status }`. In English, each code has one sentence for what happened and one for
 * what to do, and an `unknown` failure shows its own text.
 */
export type FailureWord = (cause: string, ...failure: FailureCause[]) => string;
/** What happened, in a listener's words. An `unknown` failure has none. */
export declare const summaryOf: (failure: FailureCause | undefined) => string | undefined;
/** What happened, and what to do about it. */
export declare const adviceFor: (failure: FailureCause | undefined) => string | undefined;
/** A download is `unsupported` if it is a station or a playlist, which no other browser would store. */
export declare const downloadAdviceFor: (failure: FailureCause | undefined) => string | undefined;
