import type { Core } from '../core';
import type { Identifier } from '../formats/identifier';
import { trackOf } from '../track/track';
import { batch } from '../utils/emitter';
import type { Sound } from '../versions/types';

type Collaborators = Pick<Core, 'api' | 'cache' | 'manager'>;

/** `stereo.soundCache`: the Sounds that have loaded. Forgetting one here stops nothing. */
export class SoundCache {
  readonly #core: Collaborators;

  /** @internal */
  constructor(core: Collaborators) {
    this.#core = core;
  }

  /** The Sounds that have loaded, the oldest first. It is the same as `stereo.loadedSounds`. */
  get cachedSounds(): Sound[] {
    const { api, cache } = this.#core;
    return cache.tracks.flatMap((track) => (track.adapter ? api.view(track)! : []));
  }

  /** The same as `cachedSounds`. */
  get sounds(): Sound[] {
    return this.cachedSounds;
  }

  /** The URLs of those Sounds. It is the same as `stereo.loadedUrls`. */
  get cachedList(): string[] {
    return this.cachedSounds.map(({ url }) => url);
  }

  /** How many Sounds have loaded. */
  get cachedCount(): number {
    return this.cachedSounds.length;
  }

  /** The identifier's Sound, if it has loaded. It is the same as `stereo.findLoadedSound`. */
  find(identifier: Identifier): Sound | undefined {
    const { api, cache } = this.#core;
    const track = api.find(identifier, true);
    // A lasting Sound can be found though the cache has forgotten it.
    const isForgotten = track !== trackOf(identifier) && !cache.has(track);
    return track?.adapter && !isForgotten ? api.view(track) : undefined;
  }

  /** Adds a Sound under its URL, unless one is there. */
  cache(sound: Sound): void {
    const { cache } = this.#core;
    const track = trackOf(sound);
    if (!track) throw new TypeError('Only a Sound can be cached');
    batch(() => {
      if (!track.adapter || this.find(sound.url)) return;
      this.#core.manager.manage(track);
      cache.add(track);
      cache.link(track, sound.url);
    });
  }

  /** Forgets the identifier's Sound, and does not stop it. */
  remove(identifier: Identifier): void {
    batch(() => {
      const track = this.#core.api.find(identifier, true);
      if (track) this.#core.cache.remove(track);
    });
  }

  /** Forgets every Sound, and stops none. */
  reset(): void {
    const { cache } = this.#core;
    batch(() => cache.tracks.forEach((track) => cache.remove(track)));
  }
}
