import { guarded } from '../emitter';
import type { Identifier } from '../formats/identifier';
import type { Entry } from '../loading/entries';
import type { SoundCache } from '../loading/sound-cache';
import type { Sound, UrlErrors } from '../types';

/** What is known about one identifier, before and after its sound loads. All of it is tracked. */
export class SoundProxy {
  readonly identifier: Identifier;
  readonly #cache: SoundCache;

  constructor(cache: SoundCache, identifier: Identifier) {
    this.#cache = cache;
    this.identifier = identifier;
  }

  get #entries(): Entry[] {
    return this.#cache.entries.watch(this.identifier);
  }

  get value(): Sound | undefined {
    return this.#cache.find(this.identifier);
  }

  get isLoading(): boolean {
    const entries = this.#entries;
    const sound = this.#cache.best(entries);
    return sound && !sound.isErrored ? sound.isLoading : entries.some(({ loads }) => loads > 0);
  }

  get isResolved(): boolean {
    return !!this.value;
  }

  get isPending(): boolean {
    return !this.value;
  }

  /** A list is errored only when none of its URLs plays. */
  get isErrored(): boolean {
    const entries = this.#entries;
    const sound = this.#cache.best(entries);
    if (entries.some(({ loads }) => loads > 0)) return false;
    if (sound) return sound.isErrored;
    return (
      entries.some(({ errors }) => errors) && entries.every(({ url, errors }) => errors || !url)
    );
  }

  get errors(): UrlErrors[] {
    const failed = this.#entries.flatMap(({ url, errors }) => (errors ? [{ url, errors }] : []));
    return failed.some(({ url }) => url) ? failed.filter(({ url }) => url) : failed;
  }

  /** Calls back once: at once if the sound has loaded, or else when it does. */
  afterLoad(callback: (sound: Sound) => unknown): void {
    const check = (): void => {
      const sound = this.#cache.best(this.#cache.entries.of(this.identifier, true));
      if (!sound) return;
      this.#cache.watchers.delete(check);
      guarded(() => callback(sound));
    };
    this.#cache.watchers.add(check);
    check();
  }
}

/** One proxy for each identifier. Those that name the same URLs are the same identifier. */
export class SoundProxies {
  readonly #cache: SoundCache;
  readonly #byKeys = new Map<string, SoundProxy>();
  readonly #byIdentity = new WeakMap<object, SoundProxy>();

  constructor(cache: SoundCache) {
    this.#cache = cache;
  }

  for(identifier: Identifier): SoundProxy {
    const entries = this.#cache.entries.of(identifier);
    const isDeferred = entries.some(({ url }) => !url);
    const key = isDeferred ? identifier : entries.map(({ url }) => url).join(' ');
    const proxies = (isDeferred ? this.#byIdentity : this.#byKeys) as Map<unknown, SoundProxy>;
    if (!proxies.has(key)) {
      proxies.set(
        key,
        new SoundProxy(this.#cache, isDeferred ? identifier : entries.map(({ url }) => url)),
      );
    }
    return proxies.get(key)!;
  }
}
