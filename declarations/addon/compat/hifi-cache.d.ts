import Service from '@ember/service';
import type { Identifier } from '../-private/formats/identifier';
import type { Sound } from '../-private/versions/types';
/** `stereo.soundCache`, as the service that an ember-hifi app knows. */
export default class HifiCache extends Service {
    private stereo;
    get cachedCount(): number;
    find(identifier: Identifier): Sound | undefined;
    cache(sound: Sound): void;
    remove(identifier: Identifier): void;
    reset(): void;
}
