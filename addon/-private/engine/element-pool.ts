import { ignore } from '../utils/async';
import { environment } from './environment';
import { runDueTimers } from './timers';

/** Two of the ten elements that may hold audio are left for a spare and a mirror. */
const MAX_HOLDERS = 8;
/** HTTP/1.1 allows six sockets a host, and a paused element keeps its own. */
const MAX_SOCKETS = 4;

const INITIAL_PROPERTIES = {
  crossOrigin: null,
  // A time that was set before any metadata came would be where the next source starts.
  currentTime: 0,
  loop: false,
  muted: false,
  volume: 1,
  playbackRate: 1,
  defaultPlaybackRate: 1,
  // hls.js sets this for ManagedMediaSource, and it would cost the next sound its AirPlay.
  disableRemotePlayback: false,
};

export interface Holder {
  /** The origin to which the holder may have a socket open. */
  readonly socketHost?: string;
  /** True if the holder must not be evicted. */
  isKept(): boolean;
  evict(): void;
}

export interface ElementOptions {
  /** The element is to play now, and not just load. */
  isForPlaying?: boolean;
  /** The single element may be taken even from a holder that is kept. */
  isUrgent?: boolean;
  /** Set when Web Audio is to read the audio. */
  crossOrigin?: string;
  /** Take this element, which is already playing. */
  element?: HTMLAudioElement;
}

const BORROWER: Holder = { isKept: () => true, evict: ignore };

export const isNotAllowed = (error: unknown): boolean =>
  (error as Error)?.name === 'NotAllowedError';

/** Hands out media elements, bounds how many hold audio, and keeps those that a tap has unlocked. */
export class ElementPool {
  /** All sounds share one element. */
  isSingle = false;
  /** New elements should load with CORS, for Web Audio. */
  wantsReadable = false;
  /** The device for every element that is taken from now on, once an app has chosen one. */
  outputDevice: string | undefined;
  /** Elements routed through Web Audio, which silences a cross-origin source without CORS. */
  readonly routed = new WeakSet<HTMLAudioElement>();
  /** The least recently used comes first. */
  readonly #held = new Map<HTMLAudioElement, Holder>();
  readonly #unlocked = new Set<HTMLAudioElement>();
  /** Routed elements are reused, since an element's source node can never be removed. */
  readonly #reusable = new Set<HTMLAudioElement>();
  #single: HTMLAudioElement | undefined;

  get elements(): HTMLAudioElement[] {
    return [...this.#held.keys()];
  }

  take(holder: Holder, options: ElementOptions): HTMLAudioElement {
    if (!options.element) this.trim(holder);
    const element = options.element ?? this.#choose(options) ?? environment.createAudio();
    if (!options.element) this.#held.get(element)?.evict();
    this.#held.set(element, holder);
    if (this.outputDevice !== undefined) element.setSinkId?.(this.outputDevice).catch(ignore);
    return element;
  }

  /** An element for the caller's own use, unlocked if there is one. */
  borrow(): HTMLAudioElement {
    this.trim(BORROWER);
    const element = this.take(BORROWER, { element: this.#findFree({}) });
    element.addEventListener('timeupdate', runDueTimers);
    return element;
  }

  /** Does nothing if another holder has taken the element over. */
  release(element: HTMLAudioElement, holder = BORROWER): void {
    if (this.#held.get(element) !== holder) return;
    this.#held.delete(element);
    if (this.routed.has(element)) this.#reusable.add(element);
    element.pause();
    element.removeAttribute('src');
    element.replaceChildren();
    element.load();
    Object.assign(element, INITIAL_PROPERTIES);
  }

  /** Marks an element as the last to be evicted. */
  touch(element: HTMLAudioElement): void {
    const holder = this.#held.get(element)!;
    this.#held.delete(element);
    this.#held.set(element, holder);
  }

  /** Whether a sound must move to another element before it starts. */
  isMisplaced(element: HTMLAudioElement): boolean {
    return this.isSingle && element !== this.#single;
  }

  /** Records that autoplay was blocked. Returns whether an unlocked element is available. */
  replaceBlocked(element: HTMLAudioElement, options: ElementOptions): boolean {
    const wasThoughtUnlocked = this.#unlocked.delete(element);
    return (
      !wasThoughtUnlocked && this.#unlocked.has(this.#choose({ ...options, isForPlaying: true })!)
    );
  }

  /** iOS lets an element start by itself only if it was once loaded or played inside a gesture. */
  unlock(): void {
    if (!environment.isBrowser || navigator.userActivation?.isActive === false) return;
    // In single-element mode, unlock one more for `borrow`.
    while (this.#unlocked.size < (this.isSingle ? 2 : MAX_HOLDERS + 2)) {
      const isTheSingle = this.isSingle && !this.#unlocked.has(this.#theSingle());
      const element = isTheSingle ? this.#theSingle() : environment.createAudio();
      this.#unlocked.add(element);
      if (this.#held.has(element)) continue;
      element.load();
      element.play().then(ignore, (error) => isNotAllowed(error) && this.#unlocked.delete(element));
      element.pause();
    }
  }

  /** Evicts holders until the limits hold, with room for `newcomer`. */
  trim(newcomer?: Holder): void {
    const evictOver = (most: number, host?: string): void => {
      const group = [...this.#held.values()].filter((one) => !host || one.socketHost === host);
      const spare = group.filter((holder) => !holder.isKept());
      spare.slice(0, Math.max(0, group.length - most)).forEach((holder) => holder.evict());
    };
    if (newcomer?.socketHost) evictOver(MAX_SOCKETS - 1, newcomer.socketHost);
    evictOver(MAX_HOLDERS - (newcomer ? 1 : 0));
  }

  #theSingle(): HTMLAudioElement {
    return (this.#single ??= environment.createAudio());
  }

  #suits(element: HTMLAudioElement, options: ElementOptions): boolean {
    return !!options.crossOrigin || !this.routed.has(element);
  }

  #findFree(options: ElementOptions): HTMLAudioElement | undefined {
    return [...this.#reusable, ...this.#unlocked].find(
      (element) =>
        this.#suits(element, options) && !this.#held.has(element) && element !== this.#single,
    );
  }

  #choose(options: ElementOptions): HTMLAudioElement | undefined {
    const isEvictable = (element: HTMLAudioElement): boolean =>
      this.#suits(element, options) && !this.#held.get(element)?.isKept();
    if (!this.isSingle) {
      return (
        this.#findFree(options) ??
        [...this.#unlocked].find((one) => options.isForPlaying && isEvictable(one))
      );
    }
    if (!options.isForPlaying) return undefined;
    if (!this.#suits(this.#theSingle(), options)) this.#single = undefined;
    return isEvictable(this.#theSingle()) || options.isUrgent ? this.#single : undefined;
  }
}
