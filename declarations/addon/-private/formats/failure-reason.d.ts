declare const CODES: readonly ["offline", "unreachable", "http", "not-audio", "unsupported", "timeout", "policy", "storage", "unknown"];
/**
 * What kind of failure it was.
 *
 * - `offline`: the browser has no network.
 * - `unreachable`: the host gave no answer that the page may read, or the connection broke. A
 *   refusal without CORS looks the same.
 * - `http`: the host answered with an error, whose number is in `status`.
 * - `not-audio`: the host sent a web page, text, a picture, nothing, or a station list that is of
 *   no use.
 * - `unsupported`: the browser cannot decode it, no connection can play it, it is a name that
 *   nothing resolves, or it is of a kind that cannot be downloaded.
 * - `timeout`: the host or `resolveAudio` took too long.
 * - `policy`: mixed content or a Content-Security-Policy forbids it, or it is a download whose
 *   headers were not stored.
 * - `storage`: the browser's storage is full, forbidden or broken.
 * - `unknown`: anything else, such as an error of your own code. Only its text says more.
 */
export type FailureCode = (typeof CODES)[number];
/** Why a play or a download failed, as data from which an app can make its own words. */
export interface FailureCause {
    /** What kind of failure it was, such as `offline` or `http`. */
    code: FailureCode;
    /** The HTTP status that the host answered with, when the code is `http`. */
    status?: number;
}
/** A cause, and its English text for developers. */
export interface FailureReason extends FailureCause {
    /** The English text. */
    error: string;
}
/** An error that carries a cause through a throw. */
export declare class CodedError extends Error implements FailureCause {
    /** What kind of failure it was. */
    readonly code: FailureCode;
    /** The HTTP status, when the code is `http`. */
    readonly status?: number;
    constructor(reason: FailureReason, options?: ErrorOptions);
}
/** The cause alone. An app's connection, or a tab of another release, may give any code or none. */
export declare function causeIn({ code, status }: {
    code?: unknown;
    status?: unknown;
}): FailureCause;
/** The reason alone, out of a result or an event's fields. */
export declare function reasonIn(fields: {
    error?: unknown;
    code?: unknown;
}): FailureReason;
/** `otherwise` is the code for an error that is not ours, whose own `code` means something else. */
export declare function reasonOf(thrown: unknown, otherwise?: FailureCode): FailureReason;
export {};
