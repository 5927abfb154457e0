export type Script = {
    seconds: number;
} | {
    error: string;
};
export interface ScriptOptions {
    /** In milliseconds. */
    duration?: number;
    live?: boolean;
    /** It fails to load, with this text. */
    error?: string;
}
export declare const withoutHash: (url: string) => string;
export declare const absolute: (url: string) => string;
/** Says how a URL behaves from its next load on, for the rest of the test. */
export declare function script(url: string, { duration, live, error }?: ScriptOptions): void;
export declare function forgetScripts(): void;
/** What a URL asks a fake to do. One that is no script is a file of one minute. */
export declare function scriptOf(source: string): Script;
