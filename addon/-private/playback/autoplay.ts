import { childOf } from '../utils/async';
import { lazy } from '../lazy';
import { isRefusal } from '../media/pool';
import { inBrowser } from '../platform';
import { Cell } from '../signal';

const withGestures = lazy(() => import('./next-gesture'));

/** Whether audio may start by itself, and the wait for the gesture that lets it. */
export class Autoplay {
  readonly #lifetime: AbortSignal;
  readonly #isAllowed = new Cell<boolean | undefined>(undefined);
  #wait: AbortController | undefined;
  hasBeenRefused = false;

  constructor(lifetime: AbortSignal) {
    this.#lifetime = lifetime;
  }

  get isAllowed(): boolean {
    if (this.#isAllowed.untracked === undefined) this.#probe();
    return !!this.#isAllowed.value;
  }

  set isAllowed(isAllowed: boolean) {
    this.#isAllowed.value = isAllowed;
  }

  refused(unlock: () => void, retry: () => void): void {
    this.hasBeenRefused = true;
    this.isAllowed = false;
    this.stopWaiting();
    const { signal } = (this.#wait = childOf(this.#lifetime));
    withGestures((part) => part.onGestures(signal, unlock, retry));
  }

  stopWaiting(): void {
    this.#wait?.abort();
  }

  /** An element with no source is refused like any other, and makes no sound or request. */
  #probe(): void {
    this.#isAllowed.untracked = false;
    if (!inBrowser) return;
    const element = document.createElement('audio');
    const learn = (error?: unknown): void => void (this.isAllowed ||= !isRefusal(error));
    element.play().then(learn, learn);
    element.pause();
  }
}
