export interface Resolvers<Value> {
  promise: Promise<Value>;
  resolve: (value: Value | PromiseLike<Value>) => void;
  reject: (reason: unknown) => void;
}

export const ignore = (): void => {};

/** FastBoot's sandbox has no AbortController. Nothing starts there, so a stub will do. */
export const Controller =
  globalThis.AbortController ??
  class {
    signal = { aborted: false, addEventListener: ignore };
    abort = (): void => void (this.signal.aborted = true);
  };

/** FastBoot's sandbox has no `queueMicrotask`. */
export function nextMicrotask(callback: () => unknown): void {
  void Promise.resolve().then(callback);
}

/** As `Promise.withResolvers`, but a rejection is never reported as unhandled. */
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

export function childController(parent: AbortSignal): AbortController {
  const child = new Controller();
  if (parent.aborted) child.abort();
  parent.addEventListener('abort', () => child.abort(), { signal: child.signal });
  return child;
}
