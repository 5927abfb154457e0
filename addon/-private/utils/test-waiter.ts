import { waitForPromise } from '@ember/test-waiters';

/** Makes a test's `settled()` wait for the promise, whether it resolves or rejects. */
export function waitInTests(promise: Promise<unknown>): void {
  void waitForPromise(promise.catch(() => {}));
}
