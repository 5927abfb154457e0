import Service from '@ember/service';
import type { Identifier } from '../-private/formats/identifier';
import type { Sound } from '../-private/versions/types';
/** `stereo.soundCache`, as the service that an ember-hifi app knows. */
export default class HifiCache extends Service {
    private stereo;
    /** How many Sounds have loaded. */
    get cachedCount(): number;
    /** The identifier's Sound, if it has loaded. */
    find(identifier: Identifier): Sound | undefined;
    /** Adds a Sound under its URL, unless one is there. */
    cache(sound: Sound): void;
    /** Forgets the identifier's Sound, and does not stop it. */
    remove(identifier: Identifier): void;
    /** Forgets every Sound, and stops none. */
    reset(): void;
}
