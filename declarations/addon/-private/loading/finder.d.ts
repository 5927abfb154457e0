import type { TrackCache } from '../cache/track-cache';
import type { Events } from '../events';
import type { Address } from '../formats/identifier';
import type { Settings } from '../settings/settings';
import type { ConnectionLoader } from './connection-loader';
import type { Extensions } from './extensions';
import { type Target } from './plan';
import { type RaceRules, type Winner } from './race';
import type { Request } from './request';
import type { Scheduler } from './scheduler';
export interface Search extends Winner {
    /** Every URL that the race came across. */
    targets: Target[];
}
interface Collaborators {
    cache: TrackCache;
    connections: ConnectionLoader;
    events: Events;
    extensions: Extensions;
    scheduler: Scheduler;
    settings: Settings;
}
/** Finds a URL and a connection that will play, for any kind of request. */
export declare class Finder {
    #private;
    constructor(core: Collaborators);
    /** Gives a promise only if storage has to be read before the addresses' stored copies are known. */
    openCopies(addresses: Address[]): Promise<void> | undefined;
    /** The copies of these absolute addresses that are stored now. A cast receiver can read none. */
    storedTargetsOf(addresses: readonly Address[]): Target[];
    /** What to try, once the app's `pre-load` listeners have had their say. Stored copies come first. */
    targetsOf(request: Request, addresses: Address[]): Target[];
    /** Races the targets on the request's connections. Rejects with the main cause if none would load. */
    search(request: Request, targets: Target[], rules?: Partial<RaceRules>): Promise<Search>;
}
export {};
