import type { Identifier } from '../../formats/identifier';
import { trackOf } from '../../track/track';
import { batch } from '../../utils/emitter';
import type { Playback } from '../playback';
import type { Sound } from '../types';

/** The Sounds that have loaded. Forgetting one here stops nothing. */
export class SoundCache {
  readonly #playback: Playback;

  constructor(playback: Playback) {
    this.#playback = playback;
  }

  get cachedSounds(): Sound[] {
    const { api, cache } = this.#playback;
    return cache.tracks.flatMap((track) => (track.adapter ? api.view(track)! : []));
  }

  /** The same as `cachedSounds`. */
  get sounds(): Sound[] {
    return this.cachedSounds;
  }

  get cachedList(): string[] {
    return this.cachedSounds.map(({ url }) => url);
  }

  get cachedCount(): number {
    return this.cachedSounds.length;
  }

  find(identifier: Identifier): Sound | undefined {
    const { api, cache } = this.#playback;
    const track = api.find(identifier, true);
    // A lasting Sound can be found though the cache has forgotten it.
    const isForgotten = track !== trackOf(identifier) && !cache.has(track);
    return track?.adapter && !isForgotten ? api.view(track) : undefined;
  }

  /** Adds a Sound under its URL, unless one is there. */
  cache(sound: Sound): void {
    const { cache } = this.#playback;
    const track = trackOf(sound);
    if (!track) throw new TypeError('Only a Sound can be cached');
    batch(() => {
      if (!track.adapter || this.find(sound.url)) return;
      this.#playback.take(track);
      cache.add(track);
      cache.link(track, sound.url);
    });
  }

  remove(identifier: Identifier): void {
    batch(() => {
      const track = this.#playback.api.find(identifier, true);
      if (track) this.#playback.cache.remove(track);
    });
  }

  reset(): void {
    const { cache } = this.#playback;
    batch(() => cache.tracks.forEach((track) => cache.remove(track)));
  }
}
