import type { TrackCache } from '../cache/track-cache';
import type { Retries } from '../engine/retry';
import type { Events } from '../events';
import type { Finder } from '../loading/finder';
import type { Registrar } from '../loading/registrar';
import type { Settings } from '../settings/settings';
import type { Track } from '../track/track';
import type { Api } from '../versions/api';
export interface Collaborators {
    api: Api;
    cache: TrackCache;
    events: Events;
    finder: Finder;
    registrar: Registrar;
    settings: Settings;
}
/** What a track's earlier outages have shown, since the listener last asked for it. */
export interface History {
    readonly searches: Retries;
    /** The sources whose content would only fail again. */
    readonly faulty: Set<string>;
}
/** Whether the track has a stored copy that it is not playing, and that has not failed it. */
export declare function hasSpareCopy({ finder, registrar }: Collaborators, track: Track, { faulty }: History): boolean;
/** Sees one track through one outage: it finds a mirror, and gives up when it is time to. */
export declare class Failover {
    #private;
    readonly track: Track;
    /** Why the track's own URL last failed. */
    error: string | undefined;
    constructor(core: Collaborators, track: Track, history: History);
    get signal(): AbortSignal;
    get hasSearched(): boolean;
    end(): void;
    /** A stored copy costs nothing to try, so it does not wait for the URL to prove slow. */
    readonly useSpareCopy: () => void;
    /** Audio in hand plays on, however long the source has been down. */
    giveUpIfDue(): void;
    /** Looks for a mirror until one takes over. With an `error`, the track's own URL is tried afresh too. */
    keepSearching(error?: string): void;
    /** The track's own URL is no use. Each of the others gets one try, and then it is an error. */
    searchOnce(error: string, isFaulty: boolean): Promise<void>;
}
