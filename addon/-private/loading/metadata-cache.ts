import type { Identifier } from '../formats/identifier';
import type { Metadata } from '../types';
import type { SoundCache } from './sound-cache';

/** Metadata by identifier. Once a sound has loaded, its own `metadata` is the one that counts. */
export class MetadataCache {
  readonly #cache: SoundCache;

  constructor(cache: SoundCache) {
    this.#cache = cache;
  }

  store(identifier: Identifier, value: object | undefined): void {
    for (const entry of this.#cache.entries.of(identifier, true)) {
      entry.change({ metadata: value as Metadata | undefined });
      if (entry.sound) entry.sound.metadata = value;
    }
  }

  find(identifier: Identifier): Metadata | undefined {
    const entries = this.#cache.entries.watch(identifier);
    return (
      this.#cache.best(entries)?.metadata ?? entries.find(({ metadata }) => metadata)?.metadata
    );
  }

  has(identifier: Identifier): boolean {
    const isStored = this.#cache.entries.watch(identifier).some(({ metadata }) => metadata);
    return isStored || Object.keys(this.find(identifier) ?? {}).length > 0;
  }

  remove(identifier: Identifier): void {
    this.store(identifier, undefined);
  }
}
