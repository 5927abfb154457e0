declare const CODES: readonly ["offline", "unreachable", "http", "not-audio", "unsupported", "timeout", "policy", "storage", "unknown"];
export type FailureCode = (typeof CODES)[number];
/** Why a play or a download failed, as data from which an app can make its own words. */
export interface FailureCause {
    code: FailureCode;
    /** The host's answer, when the code is `http`. */
    status?: number;
}
/** A cause, and its English text for developers. */
export interface FailureReason extends FailureCause {
    error: string;
}
export declare class CodedError extends Error implements FailureCause {
    readonly code: FailureCode;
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
