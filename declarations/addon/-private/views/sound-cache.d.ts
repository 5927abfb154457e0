import type { Core } from '../core';
import type { Identifier } from '../formats/identifier';
import type { Sound } from '../versions/types';
type Collaborators = Pick<Core, 'api' | 'cache' | 'host'>;
/** The Sounds that have loaded. Forgetting one here stops nothing. */
export declare class SoundCache {
    #private;
    constructor(core: Collaborators);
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
export {};
