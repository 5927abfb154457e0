import { after, childOf } from '../async';
import { isRefusal } from '../media/pool';
import { inBrowser } from '../platform';
import { Cell } from '../signal';

/** A touch's click comes this much later at most, and its handlers must have the first word. */
const CLICK_DELAY = 350;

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

  /** `unlock` runs inside each gesture, and `retry` after the page's own handlers have had it. */
  refused(unlock: () => void, retry: () => void): void {
    this.hasBeenRefused = true;
    this.isAllowed = false;
    this.stopWaiting();
    const { signal } = (this.#wait = childOf(this.#lifetime));
    let delay: AbortController | undefined;
    for (const name of ['click', 'keyup', 'touchstart', 'touchend']) {
      const onGesture = (): void => {
        unlock();
        delay?.abort();
        delay = childOf(signal);
        after(name.startsWith('touch') ? CLICK_DELAY : 0, delay.signal, retry);
      };
      addEventListener(name, onGesture, { capture: true, passive: true, signal });
    }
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
