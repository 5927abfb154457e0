import type { Core } from '../core';
import type { Identifier } from '../formats/identifier';
import type { Metadata } from '../track/types';
import { batch } from '../utils/emitter';

type Collaborators = Pick<Core, 'api' | 'cache'>;

/**
 * `stereo.metadataCache`: metadata by identifier. Once there is a Sound, its own `metadata` is the
 * one that counts.
 */
export class MetadataCache {
  readonly #core: Collaborators;

  /** @internal */
  constructor(core: Collaborators) {
    this.#core = core;
  }

  /** Replaces the metadata of every URL of the identifier, before or after it loads. */
  store(identifier: Identifier, value: object | undefined): void {
    const { api, cache } = this.#core;
    const metadata = value as Metadata | undefined;
    batch(() => {
      const tracks = new Set([api.find(identifier, true)]);
      for (const key of cache.records.keysOf(identifier, api.callsFunctions)) {
        cache.records.update(key, { metadata });
        tracks.add(cache.records.get(key).track);
      }
      for (const track of tracks) track?.setMetadata(metadata ?? {});
    });
  }

  /** The metadata of the identifier's Sound, or with none what was stored for it. */
  find(identifier: Identifier): Metadata | undefined {
    return this.#core.api.find(identifier, true)?.metadata ?? this.#stored(identifier);
  }

  /** Whether the identifier has any metadata. */
  has(identifier: Identifier): boolean {
    return !!this.#stored(identifier) || Object.keys(this.find(identifier) ?? {}).length > 0;
  }

  /** Empties the identifier's metadata, on its Sound too. */
  remove(identifier: Identifier): void {
    this.store(identifier, undefined);
  }

  #stored(identifier: Identifier): Metadata | undefined {
    const { api, cache } = this.#core;
    return cache.records.metadataOf(identifier, api.callsFunctions);
  }
}
