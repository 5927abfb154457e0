import { isRefusal } from '../engine/element-pool';
import { environment } from '../engine/environment';
import { childOf } from '../utils/async';
import { onGesture } from '../utils/gestures';
import { lazy } from '../utils/lazy';
import { tracked } from '../utils/tracking';

const withGestures = lazy(() => import('./next-gesture'));

/** Whether audio may start by itself, and the wait for the gesture that lets it. */
export class Autoplay {
  @tracked isAllowed = false;
  hasBeenRefused = false;
  hasPlayed = false;
  readonly #lifetime: AbortSignal;
  #wait: AbortController | undefined;

  constructor(lifetime: AbortSignal) {
    this.#lifetime = lifetime;
  }

  /** Finds out now, and again after each gesture until it is allowed. */
  detect(): void {
    this.#probe();
    onGesture(this.#lifetime, () => {
      if (!this.isAllowed) environment.after(0, this.#lifetime, () => this.#probe());
    });
  }

  played(): void {
    this.isAllowed = this.hasPlayed = true;
    this.stopWaiting();
  }

  /** `unlock` runs inside each gesture, and `retry` after the page's own handlers have had it. */
  refused(unlock: () => void, retry: () => void): void {
    this.hasBeenRefused = true;
    this.isAllowed = false;
    this.stopWaiting();
    const { signal } = (this.#wait = childOf(this.#lifetime));
    withGestures((part) => part.onNextGestures(signal, unlock, retry));
  }

  stopWaiting(): void {
    this.#wait?.abort();
  }

  /** An element with no source is refused like any other, and makes no sound or request. */
  #probe(): void {
    const element = environment.createAudio();
    const learn = (error?: unknown): void => void (this.isAllowed ||= !isRefusal(error));
    element.play().then(learn, learn);
    element.pause();
  }
}
