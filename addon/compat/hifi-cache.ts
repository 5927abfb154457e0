import Service, { service } from '@ember/service';
import type { Identifier } from '../-private/formats/identifier';
import type { Sound } from '../-private/versions/types';
import type Stereo from '../services/stereo';

/** `stereo.soundCache`, as the service that an ember-hifi app knows. */
export default class HifiCache extends Service {
  @service declare private stereo: Stereo;

  get cachedCount(): number {
    return this.stereo.soundCache.cachedCount;
  }

  find(identifier: Identifier): Sound | undefined {
    return this.stereo.soundCache.find(identifier);
  }

  cache(sound: Sound): void {
    this.stereo.soundCache.cache(sound);
  }

  remove(identifier: Identifier): void {
    this.stereo.soundCache.remove(identifier);
  }

  reset(): void {
    this.stereo.soundCache.reset();
  }
}
