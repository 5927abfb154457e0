import type { TrackCache } from '../cache/track-cache';
import { type Track } from '../track/track';
import type { ConnectionLoader } from './connection-loader';
import type { Finder } from './finder';
import type { Loader } from './loader';
import type { Registrar } from './registrar';
import { type Request } from './request';
/** A key, a class, an instance, or a list of keys and classes to try in order. */
export type SwapChoice = string | object;
interface Collaborators {
    cache: TrackCache;
    connections: ConnectionLoader;
    finder: Finder;
    loader: Loader;
    registrar: Registrar;
}
/** Moves a track to another connection. The last swap wins. */
export declare class Swapper {
    #private;
    constructor(core: Collaborators);
    /**
     * Resolves with whether it has moved, and rejects if the choice cannot play it at all.
     * If the new connection fails, the usual order is tried, unless `onFailure` deals with it.
     */
    swap(track: Track, choice: SwapChoice, onFailure?: (error: string) => void): Promise<boolean>;
    /** Calls off the track's swaps: all of them, or those that came before this one. */
    callOff(track: Track, before?: Request): void;
}
export {};
