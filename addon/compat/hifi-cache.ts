import Service, { service } from '@ember/service';
import type { Identifier } from '../-private/formats/identifier';
import type { Sound } from '../-private/versions/types';
import type Stereo from '../services/stereo';

/** `stereo.soundCache`, as the service that an ember-hifi app knows. */
export default class HifiCache extends Service {
  @service declare private stereo: Stereo;

  /** How many Sounds have loaded. */
  get cachedCount(): number {
    return this.stereo.soundCache.cachedCount;
  }

  /** The identifier's Sound, if it has loaded. */
  find(identifier: Identifier): Sound | undefined {
    return this.stereo.soundCache.find(identifier);
  }

  /** Adds a Sound under its URL, unless one is there. */
  cache(sound: Sound): void {
    this.stereo.soundCache.cache(sound);
  }

  /** Forgets the identifier's Sound, and does not stop it. */
  remove(identifier: Identifier): void {
    this.stereo.soundCache.remove(identifier);
  }

  /** Forgets every Sound, and stops none. */
  reset(): void {
    this.stereo.soundCache.reset();
  }
}
