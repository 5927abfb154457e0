import { isNotAllowed } from '../engine/element-pool';
import { environment } from '../engine/environment';
import type { Settings } from '../settings/settings';
import { childController } from '../utils/async';
import { onGesture } from '../utils/gestures';
import { tracked } from '../utils/tracking';

/** A touch's `click` comes at most this much later, and the page's handlers must run first. */
const CLICK_DELAY = 350;

interface Collaborators {
  service: { readonly useSharedAudioAccess: boolean };
  settings: Settings;
}

/** Detects whether autoplay is allowed, and waits for the gesture that allows it. */
export class Autoplay {
  @tracked isAllowed = false;
  hasPlayed = false;
  readonly #core: Collaborators;
  #hasBeenBlocked = false;
  #wait: AbortController | undefined;

  constructor(core: Collaborators) {
    this.#core = core;
  }

  /** Finds out now, and again after each gesture until it is allowed. */
  detect(): void {
    const { lifetime } = this.#core.settings;
    this.#probe();
    onGesture(lifetime, () => {
      if (!this.isAllowed) environment.setTimer(0, lifetime, () => this.#probe());
    });
  }

  /** iOS lets an element start by itself only if a gesture has played it before. */
  unlock(): void {
    const { service, settings } = this.#core;
    const isNeeded = service.useSharedAudioAccess || this.#hasBeenBlocked;
    if (isNeeded && environment.isBrowser) settings.pool.unlock();
  }

  played(): void {
    this.isAllowed = this.hasPlayed = true;
    this.stopWaiting();
  }

  /** `retry` runs after each gesture, once the page's own handlers have run. */
  blocked(retry: () => void): void {
    this.#hasBeenBlocked = true;
    this.isAllowed = false;
    this.stopWaiting();
    const { signal } = (this.#wait = childController(this.#core.settings.lifetime));
    let delay: AbortController | undefined;
    const retryLater = ({ type }: Event): void => {
      this.unlock();
      delay?.abort();
      delay = childController(signal);
      environment.setTimer(type.startsWith('touch') ? CLICK_DELAY : 0, delay.signal, retry);
    };
    for (const name of ['click', 'keyup', 'touchstart', 'touchend'])
      addEventListener(name, retryLater, { capture: true, passive: true, signal });
  }

  stopWaiting(): void {
    this.#wait?.abort();
  }

  /** An element with no source is refused like any other, and makes no sound or request. */
  #probe(): void {
    const element = environment.createAudio();
    const learn = (error?: unknown): void => void (this.isAllowed ||= !isNotAllowed(error));
    element.play().then(learn, learn);
    element.pause();
  }
}
