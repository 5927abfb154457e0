import type { Identifier } from '../../formats/identifier';
import type { Metadata } from '../../track/types';
import { batch } from '../../utils/emitter';
import type { Parts } from '../parts';

/** Metadata by identifier. Once there is a Sound, its own `metadata` is the one that counts. */
export class MetadataCache {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  store(identifier: Identifier, value: object | undefined): void {
    const { api, cache } = this.#parts;
    const metadata = value as Metadata | undefined;
    batch(() => {
      const tracks = new Set([api.find(identifier, true)]);
      for (const key of cache.entries.keysOf(identifier, api.callsFunctions)) {
        cache.entries.update(key, { metadata });
        tracks.add(cache.entries.get(key).track);
      }
      for (const track of tracks) track?.setMetadata(metadata ?? {});
    });
  }

  find(identifier: Identifier): Metadata | undefined {
    return this.#parts.api.find(identifier, true)?.metadata ?? this.#stored(identifier);
  }

  has(identifier: Identifier): boolean {
    return !!this.#stored(identifier) || Object.keys(this.find(identifier) ?? {}).length > 0;
  }

  remove(identifier: Identifier): void {
    this.store(identifier, undefined);
  }

  #stored(identifier: Identifier): Metadata | undefined {
    const { api, cache } = this.#parts;
    return cache.entries.metadataOf(identifier, api.callsFunctions);
  }
}
