import { type FailureCode } from 'ember-stereo/-private/formats/failure-reason';
export interface ScriptOptions {
    /** In milliseconds. */
    duration?: number;
    live?: boolean;
    /** The load fails with this text. */
    error?: string;
    /** The load fails with this code. By default it is `http` with a `status`, and else `unknown`. */
    code?: FailureCode;
    status?: number;
}
/** Sets how a URL, or whatever a name resolves to, behaves until the test ends. */
export declare function script(url: string, options?: ScriptOptions): void;
