import type { Identifier } from '../formats/identifier';
import type { Sound } from '../versions/types';
/** `stereo.soundCache`: the Sounds that have loaded. Forgetting one here stops nothing. */
export declare class SoundCache {
    #private;
    /** The Sounds that have loaded, the oldest first. It is the same as `stereo.loadedSounds`. */
    get cachedSounds(): Sound[];
    /** The same as `cachedSounds`. */
    get sounds(): Sound[];
    /** The URLs of those Sounds. It is the same as `stereo.loadedUrls`. */
    get cachedList(): string[];
    /** How many Sounds have loaded. */
    get cachedCount(): number;
    /** The identifier's Sound, if it has loaded. It is the same as `stereo.findLoadedSound`. */
    find(identifier: Identifier): Sound | undefined;
    /** Adds a Sound under its URL, unless one is there. */
    cache(sound: Sound): void;
    /** Forgets the identifier's Sound, and does not stop it. */
    remove(identifier: Identifier): void;
    /** Forgets every Sound, and stops none. */
    reset(): void;
}
