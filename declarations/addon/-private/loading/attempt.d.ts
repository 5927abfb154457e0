import type BaseSound from '../../stereo-connections/base';
import { type Levels } from '../track/adapter';
import { type Track, type TrackHost } from '../track/track';
import type { ConnectionContext, Fields, Metadata } from '../track/types';
import type { Connection } from '../versions/types';
import { type Target } from './plan';
import type { Request } from './request';
export interface AttemptOwner {
    /** What the service lends to every connection. */
    readonly context: ConnectionContext;
    readonly host: TrackHost;
    isDeferred(request: Request): boolean;
    levelsOf(track: Track | undefined): Levels;
    /** What a connection that is built for the request starts with. */
    metadataFor(request: Request, target: Target): Metadata | undefined;
}
/** One URL loading on one connection, for as many requests as want it. */
export declare class Attempt implements TrackHost {
    #private;
    readonly target: Target;
    readonly connection: Connection;
    /** Its URL less the hash, and that URL's origin. */
    readonly address: string;
    readonly origin: string;
    /** The request whose options it is built with. */
    readonly askedBy: Request;
    readonly requests: Set<Request>;
    /** Missing until its turn has come. */
    sound: BaseSound | undefined;
    stage: 'waiting' | 'loading' | 'ready' | 'taken' | 'over';
    constructor(request: Request, target: Target, connection: Connection, owner: AttemptOwner);
    /** Resolves when it is ready, or with its error. */
    get outcome(): Promise<string | undefined>;
    /** The play that is waiting for it, if any. */
    get play(): Request | undefined;
    /** Whether another request may still join it. */
    get isOpen(): boolean;
    get hasAnswered(): boolean;
    start(): void;
    /** While a play waits for it, a built-in connection starts at once, and so sounds the moment it can. */
    prime(): void;
    report(track: Track, name: string, fields: Fields): void;
    /** Gives its connection to `track`, or with none leaves it with the track that it was built with. */
    handTo(track: Track | undefined, position?: number): Track;
    /** Passes on the events that were held back while it raced. */
    passOnEvents(track: Track): void;
    abandon(): void;
}
