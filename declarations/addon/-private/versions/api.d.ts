import type { TrackCache } from '../cache/track-cache';
import type { Identifier } from '../formats/identifier';
import type { Settings } from '../settings/settings';
import { Track, type TrackHost } from '../track/track';
import { Speed } from './speed';
import type { Sound } from './types';
/** Everything on which versions 5 and 6 of the original addon disagree. */
export interface Api {
    /** A Sound is one object for good, and not a connection. */
    readonly hasLastingSounds: boolean;
    /** A look-up calls a plain function to learn its URLs. */
    readonly callsFunctions: boolean;
    /** A connection's failure is told even if another connection then played. */
    readonly tellsOutlivedFailures: boolean;
    /** The lock screen keeps its words and artwork for a sound that has none. */
    readonly keepsLockScreenWords: boolean;
    /** Rendering a cast button fetches the Cast SDK, and AirPlay always counts as available. */
    readonly seeksReceivers: boolean;
    /** A stream plays at 1× even where the listener is behind its live edge. */
    readonly holdsStreamsAtNormalSpeed: boolean;
    /** The service fires `playTask:started` and its like. */
    readonly announcesTasks: boolean;
    /** The track that an identifier names, if there is one yet. */
    find(identifier: Identifier, mayCall?: boolean): Track | undefined;
    /** The same, made if this API has a Sound before it loads. */
    provide(identifier: Identifier, mayCall?: boolean): Track | undefined;
    /** The Sound by which the app knows a track. */
    view(track: Track | undefined): Sound | undefined;
    speedOf(track: Track | undefined): Speed;
    /** It has left the cache. */
    removed(track: Track): void;
}
interface Collaborators {
    settings: Settings;
    cache: TrackCache;
    host: TrackHost;
}
export declare function chooseApi(asked: number | undefined, collaborators: Collaborators): Api;
export {};
