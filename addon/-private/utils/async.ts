export interface Resolvers<Value> {
  promise: Promise<Value>;
  resolve: (value: Value | PromiseLike<Value>) => void;
  reject: (reason: unknown) => void;
}

export const ignore = (): void => {};

/** FastBoot's sandbox has no AbortController. Nothing starts there, so nothing has to be told to stop. */
export const Controller =
  globalThis.AbortController ??
  class {
    signal = { aborted: false, addEventListener: ignore };
    abort = (): void => void (this.signal.aborted = true);
  };

/** Calls back once the code that is running has finished. FastBoot's sandbox has no `queueMicrotask`. */
export function nextMicrotask(callback: () => unknown): void {
  void Promise.resolve().then(callback);
}

/** A promise to settle from outside. Nobody has to handle its rejection. */
export function withResolvers<Value = void>(): Resolvers<Value> {
  const result = {} as Resolvers<Value>;
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  result.promise.catch(ignore);
  return result;
}

export function onAbort(signal: AbortSignal, callback: () => void): void {
  if (signal.aborted) callback();
  else signal.addEventListener('abort', callback, { once: true });
}

/** A timer that the signal clears. */
export function setTimer(ms: number, signal: AbortSignal, callback: () => void): void {
  // Longer delays overflow, and fire at once.
  const timer = setTimeout(
    () => {
      signal.removeEventListener('abort', clear);
      callback();
    },
    Math.min(ms, 2 ** 31 - 1),
  );
  const clear = (): void => clearTimeout(timer);
  onAbort(signal, clear);
}

/** A controller that also aborts when `parent` does. */
export function childController(parent: AbortSignal): AbortController {
  const child = new Controller();
  if (parent.aborted) child.abort();
  parent.addEventListener('abort', () => child.abort(), { signal: child.signal });
  return child;
}
