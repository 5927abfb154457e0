export interface ScriptOptions {
    /** In milliseconds. */
    duration?: number;
    live?: boolean;
    /** The load fails with this text. */
    error?: string;
}
/** Sets how a URL behaves from its next load until the test ends. */
export declare function script(url: string, { duration, live, error }?: ScriptOptions): void;
