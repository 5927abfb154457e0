import { runInDebug } from '@ember/debug';
import { waitForPromise } from '@ember/test-waiters';

/** Makes a test's `settled()` wait for the promise. A production build leaves all of this out. */
export function holdTests(promise: Promise<unknown>): void {
  runInDebug(() => void waitForPromise(promise.catch(() => {})));
}
