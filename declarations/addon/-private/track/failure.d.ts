import type { Failure } from './types';
export declare const GENERIC = "generic";
/** What `play` and `load` reject with. */
export declare class LoadError extends Error {
    readonly failures: Failure[];
    constructor(message: string, failures?: Failure[], cause?: unknown);
}
/** What `silenceErrors` would have given. */
export declare function asResult({ message, failures }: LoadError): {
    error: string;
    failures: Failure[];
};
export declare function failureOf({ url, connectionKey, connectionName, mimeType }: Omit<Failure, 'error'>, error: string): Failure;
export declare function mainFailure(failures: Failure[]): Failure | undefined;
