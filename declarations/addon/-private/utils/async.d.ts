export interface Pending<Value> {
    promise: Promise<Value>;
    resolve: (value: Value | PromiseLike<Value>) => void;
    reject: (reason: unknown) => void;
}
export declare const ignore: () => void;
/** FastBoot's sandbox has no AbortController. Nothing starts there, so nothing has to be told to stop. */
export declare const Controller: {
    new (): AbortController;
    prototype: AbortController;
};
/** Calls back once the code that is running has finished. FastBoot's sandbox has no `queueMicrotask`. */
export declare function soon(callback: () => unknown): void;
/** A promise to settle from outside. Nobody has to handle its rejection. */
export declare function pending<Value = void>(): Pending<Value>;
export declare function onAbort(signal: AbortSignal, callback: () => void): void;
/** A timer that the signal clears. */
export declare function after(ms: number, signal: AbortSignal, callback: () => void): void;
/** A controller that also aborts when `parent` does. */
export declare function childOf(parent: AbortSignal): AbortController;
