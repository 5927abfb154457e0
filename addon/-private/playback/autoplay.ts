import { environment } from '../engine/environment';
import { childOf } from '../utils/async';
import { onGesture } from '../utils/gestures';
import { tracked } from '../utils/tracking';

/** A touch's click comes this much later at most, and its handlers must have the first word. */
const CLICK_DELAY = 350;

const isRefusal = (error: unknown): boolean => (error as Error)?.name === 'NotAllowedError';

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
    let delay: AbortController | undefined;
    const onGesture = ({ type }: Event): void => {
      unlock();
      delay?.abort();
      delay = childOf(signal);
      environment.after(type.startsWith('touch') ? CLICK_DELAY : 0, delay.signal, retry);
    };
    for (const name of ['click', 'keyup', 'touchstart', 'touchend'])
      addEventListener(name, onGesture, { capture: true, passive: true, signal });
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
