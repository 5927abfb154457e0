import type { TrackCache } from '../cache/track-cache';
import type { Events } from '../events';
import type { Settings } from '../settings/settings';
import type { Levels } from '../track/adapter';
import type { Track, TrackHost } from '../track/track';
import type { ConnectionContext, Metadata } from '../track/types';
import type { Connection } from '../versions/types';
import { Attempt, type AttemptOwner } from './attempt';
import type { Target } from './plan';
import type { Request } from './request';
interface Collaborators {
    autoplay: {
        readonly hasPlayed: boolean;
    };
    cache: TrackCache;
    events: Events;
    host: TrackHost;
    mixer: {
        levelsOf(track: Track | undefined): Levels;
    };
    playback: {
        readonly current: Track | undefined;
    };
    settings: Settings;
}
/** The attempts in flight. Requests for one URL on one connection share one, and loads take turns. */
export declare class Scheduler implements AttemptOwner {
    #private;
    constructor(core: Collaborators);
    get context(): ConnectionContext;
    get host(): TrackHost;
    levelsOf(track: Track | undefined): Levels;
    metadataFor({ track, identifier, options }: Request, { url, given }: Target): Metadata | undefined;
    /** Whether the page may be holding its loads back, so that their time says nothing about their hosts. */
    isDeferred(request: Request): boolean;
    /** The request is part of the attempt until `signal` aborts. A hedge may take one place more than the limit. */
    join(request: Request, target: Target, connection: Connection, signal: AbortSignal, isHedge: boolean): Attempt;
    /** Starts again those that a play waits for: after a gesture, or at another volume. */
    prime(): void;
}
export {};
