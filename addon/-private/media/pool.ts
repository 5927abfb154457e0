import { ignore } from '../utils/async';
import { inBrowser } from '../platform';

/** Two of the ten elements that may hold audio are left for a replacement and a mirror. */
const MOST_HOLDERS = 8;
/** HTTP/1.1 allows six sockets a host, and a paused element keeps its own. */
const MOST_SOCKETS = 4;

export interface Holder {
  /** The host to which it may have a socket open. */
  readonly socketHost: string | undefined;
  isKept(): boolean;
  evict(): void;
}

export interface Need {
  isForPlaying: boolean;
  isReadable: boolean;
}

export const isRefusal = (error: unknown): boolean => (error as Error)?.name === 'NotAllowedError';

/** Hands out media elements, bounds how many hold audio, and keeps those that a tap has unlocked. */
export class ElementPool {
  /** The one used longest ago comes first. */
  readonly #held = new Map<HTMLAudioElement, Holder>();
  readonly #unlocked = new Set<HTMLAudioElement>();
  #single: HTMLAudioElement | undefined;
  /** Elements that sound through Web Audio, which silences any source that the page may not read. */
  readonly routed = new WeakSet<HTMLAudioElement>();
  isSingle = false;
  wantsReadable = false;

  take(holder: Holder, need: Need): HTMLAudioElement {
    this.trim(holder);
    const element = this.#choose(need) ?? document.createElement('audio');
    this.#held.get(element)?.evict();
    this.#held.set(element, holder);
    return element;
  }

  give(element: HTMLAudioElement): void {
    this.#held.delete(element);
    element.pause();
    element.removeAttribute('src');
    element.load();
  }

  touch(element: HTMLAudioElement): void {
    const holder = this.#held.get(element)!;
    this.#held.delete(element);
    this.#held.set(element, holder);
  }

  /** Whether a sound must move to another element before it starts. */
  isMisplaced(element: HTMLAudioElement): boolean {
    return this.isSingle && element !== this.#single;
  }

  /** Whether there is an unlocked element to take the place of one that was refused. */
  hasUnlockedFor(refused: HTMLAudioElement, { isReadable }: Need): boolean {
    return !this.#unlocked.delete(refused) && !!this.#choose({ isReadable, isForPlaying: true });
  }

  /** iOS lets an element start by itself only if it was once loaded or played inside a gesture. */
  unlock(): void {
    if (!inBrowser || navigator.userActivation?.isActive === false) return;
    while (this.#unlocked.size < (this.isSingle ? 1 : MOST_HOLDERS + 2)) {
      const element = this.isSingle ? this.#theSingle() : document.createElement('audio');
      this.#unlocked.add(element);
      if (this.#held.has(element)) return;
      element.load();
      element.play().then(ignore, (error) => isRefusal(error) && this.#unlocked.delete(element));
      element.pause();
    }
  }

  /** Makes room for `newcomer`, or just restores the bounds. */
  trim(newcomer?: Holder): void {
    const holders = [...this.#held.values()];
    const shed = (group: Holder[], most: number): void => {
      const spare = group.filter((holder) => !holder.isKept());
      spare.slice(0, Math.max(0, group.length - most)).forEach((holder) => holder.evict());
    };
    const host = newcomer?.socketHost;
    if (host)
      shed(
        holders.filter((holder) => holder.socketHost === host),
        MOST_SOCKETS - 1,
      );
    shed([...this.#held.values()], MOST_HOLDERS - (newcomer ? 1 : 0));
  }

  #theSingle(): HTMLAudioElement {
    return (this.#single ??= document.createElement('audio'));
  }

  #choose({ isForPlaying, isReadable }: Need): HTMLAudioElement | undefined {
    const suits = (element: HTMLAudioElement): boolean => isReadable || !this.routed.has(element);
    if (this.isSingle) {
      if (!isForPlaying) return undefined;
      if (!suits(this.#theSingle())) this.#single = undefined;
      return this.#held.get(this.#theSingle())?.isKept() ? undefined : this.#single;
    }
    const unlocked = [...this.#unlocked].filter(suits);
    const evictable = (element: HTMLAudioElement): boolean => !this.#held.get(element)!.isKept();
    return (
      unlocked.find((element) => !this.#held.has(element)) ??
      (isForPlaying ? unlocked.find(evictable) : undefined)
    );
  }
}
