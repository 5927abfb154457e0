import type { Identifier } from '../formats/identifier';
import type { Sound } from '../versions/types';
/** The Sounds that have loaded. Forgetting one here stops nothing. */
export declare class SoundCache {
    #private;
    get cachedSounds(): Sound[];
    /** The same as `cachedSounds`. */
    get sounds(): Sound[];
    get cachedList(): string[];
    get cachedCount(): number;
    find(identifier: Identifier): Sound | undefined;
    /** Adds a Sound under its URL, unless one is there. */
    cache(sound: Sound): void;
    remove(identifier: Identifier): void;
    reset(): void;
}
