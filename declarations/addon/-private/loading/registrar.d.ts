import type { TrackCache } from '../cache/track-cache';
import type { Address } from '../formats/identifier';
import type { Settings } from '../settings/settings';
import type { Track, TrackHost } from '../track/track';
import type { Api } from '../versions/api';
import type { ConnectionLoader } from './connection-loader';
import type { Copy, Extensions } from './extensions';
import type { Search } from './finder';
import { type Target } from './plan';
import type { Request } from './request';
import type { Starts } from './starts';
/** What a request has found: a track that was loaded already, or the winner of its race. */
export interface Found extends Partial<Search> {
    addresses: Address[];
}
/** How a track came by its connection. */
export interface Origin {
    target: Target;
    /** What its station lists named, in case they cannot be read again. */
    listed: Target[];
    /** The stored copy that there was at the time, whether or not it would play. */
    offered: Copy | undefined;
    /** Its URL loaded while the browser claimed to be offline. */
    worksOffline: boolean;
}
interface Collaborators {
    api: Api;
    cache: TrackCache;
    connections: ConnectionLoader;
    extensions: Extensions;
    host: TrackHost;
    playback: {
        readonly current: Track | undefined;
    };
    settings: Settings;
    starts: Starts;
}
/** Gives connections to tracks, remembers where each came from, and judges whether one will do again. */
export declare class Registrar {
    #private;
    constructor(core: Collaborators);
    originOf(track: Track): Origin | undefined;
    /** What its connection plays, even if an app has built that by hand. */
    targetOf(track: Track): Target;
    /** Whether it is silent, and its stored copy has come or gone since it loaded. */
    hasStaleSource(track: Track): boolean;
    /** Whether the track can start on the connection that it has. Without a reason either way, `undefined`. */
    isFit(track: Track): boolean | undefined;
    /** Whether the track, on the connection that it has, will do for the request. */
    canReuse(request: Request, track: Track | undefined, addresses: Address[]): boolean;
    /** Gives a race's winning connection to a track, and makes its URLs lead there. */
    attach({ attempt, target, targets }: Search, into: Track | undefined, position?: number): Track;
    /** Caches what the request has found, and gives it what the request says of it. */
    register(request: Request, found: Found): Track | undefined;
}
export {};
