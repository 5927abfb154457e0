import type { FailureCause } from '../../index';
/**
 * Words for a failure. `cause` is its English text, for developers. The second argument is always
 * given, and is a rest so that an app's own call with one argument compiles.
 */
export type FailureWord = (cause: string, ...failure: FailureCause[]) => string;
/** What happened, in a listener's words. An `unknown` failure has none. */
export declare const summaryOf: (failure: FailureCause | undefined) => string | undefined;
/** What happened, and what to do about it. */
export declare const adviceFor: (failure: FailureCause | undefined) => string | undefined;
/** A download is `unsupported` if it is a station or a playlist, which no other browser would store. */
export declare const downloadAdviceFor: (failure: FailureCause | undefined) => string | undefined;
