export interface ScriptOptions {
    /** In milliseconds. */
    duration?: number;
    live?: boolean;
    /** The load fails with this text. */
    error?: string;
}
/** Sets how a URL, or whatever a name resolves to, behaves until the test ends. */
export declare function script(url: string, { duration, live, error }?: ScriptOptions): void;
