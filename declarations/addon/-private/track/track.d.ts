import type { Identifier } from '../formats/identifier';
import type { Adapter } from './adapter';
import { type Flags } from './flags';
import { type Status } from './status';
import type { Failure, Fields, LoadOptions, Metadata, TrackText } from './types';
export type SeekEvent = 'audio-position-will-change' | 'audio-will-rewind' | 'audio-will-fast-forward';
export declare const SEEK_EVENTS: ReadonlySet<string>;
/** What a track asks of whoever has charge of it. */
export interface TrackHost {
    /** Hears each event before the connection's own listeners do. */
    report(track: Track, name: string, fields: Fields): void;
    /** The track is about to sound. */
    willSound?(track: Track): void;
    /** An app has paused or stopped it. */
    halt?(track: Track): void;
    /** It has a new connection, which it is about to start if it was playing. */
    connected?(track: Track): void;
    statusChanged?(track: Track): void;
    /** Hears each event of the connection first. True means that recovery has dealt with it. */
    rescue?(track: Track, name: string, fields: Fields): boolean;
    /** Gives a promise if the track has to find a connection first, on which it will then start. */
    reroute?(track: Track, options: LoadOptions | undefined): Promise<unknown> | undefined;
    load?(track: Track, options: LoadOptions | undefined): Promise<unknown>;
    /** Resolves with whether the track moved to that connection. */
    swap?(track: Track, connection: string | object): Promise<boolean>;
    reset?(track: Track): void;
    speedOf?(track: Track): number;
    /** Whether an app is listening to its position, in a page that can be seen. */
    isWatched?(track: Track): boolean;
}
/** The track behind a Sound. Anything else has none. */
export declare const trackOf: (sound: unknown) => Track | undefined;
/** A programme as the listener sees it. It outlives its connections, and alone writes its status. */
export declare class Track {
    #private;
    status: Status;
    adapter: Adapter | undefined;
    metadata: Metadata;
    hasPlayed: boolean;
    /** The absolute URLs that it has been asked for by. */
    urls: readonly string[];
    castUrl: string | undefined;
    text: TrackText | undefined;
    /** The failed attempts of its latest load. */
    failures: Failure[];
    /** Flags that an app or its connection has written. They stand until the next pause, end or change of status. */
    private written;
    /** When it last became current, in turns of its host. */
    currentAt: number;
    /** The first URL that it was asked for by, as that was given. */
    firstUrl: string | undefined;
    /** What it was asked for by, which is where its mirrors come from. */
    identifier: Identifier;
    /** What the calls that asked for it said of it. The newest counts. */
    options: LoadOptions;
    host: TrackHost | undefined;
    /** It plays without becoming the current sound. */
    isPreview: boolean;
    get flags(): Flags;
    get isWanted(): boolean;
    get isPlaying(): boolean;
    get isEarly(): boolean;
    /** Its status, or for an early track the one that it would have if it had been played. */
    get activity(): Status;
    /** Whether audio comes out now. It may while its source is down, and may not while that is up. */
    get isHeard(): boolean;
    /** Whether it has a connection that is fit to play. */
    get isUsable(): boolean;
    get position(): number;
    /** Where another connection should take it up. Live audio has no such place. */
    get place(): number | undefined;
    /** The options for its next connection. */
    get inheritedOptions(): LoadOptions;
    noteIdentifier(identifier: Identifier, urls: string[]): void;
    noteOptions(options: LoadOptions): void;
    noteFailures(failures: Failure[]): void;
    /** Drops what earlier calls gave it. */
    forget(): void;
    /** Makes `sound` a view of this track. */
    show(sound: object): void;
    /** Resolves once the start has an outcome, with the status that it led to. */
    play(options?: {
        position?: unknown;
    }): Promise<Status>;
    pause(): void;
    stop(): void;
    /** Sounds beside the current track, from that position, until it is played or withdrawn. */
    startEarly(position?: number): void;
    /** An early track falls silent, and goes back to where it was. */
    withdraw(): void;
    /** Listeners hear of it before it is made. One that the connection cannot serve is not made. */
    seek(to: unknown, event: SeekEvent): void;
    /** Goes to where it should start, unless it is there. */
    cue(position: number): void;
    setMetadata(metadata: Metadata): void;
    mergeMetadata(more?: object): void;
    writeFlags(flags: Partial<Flags>): void;
    /** Falls silent, without a pause, because another connection is on its way. */
    beginSwitch(): void;
    /** Moves to this connection, and goes on as it was. Without a `position`, a file keeps its place. */
    connect(adapter: Adapter, position?: number): void;
    /** Lets go of its connection, which is torn down unless another track has taken it. */
    disconnect(): void;
    /** Its source has dropped, and is being brought back. */
    drop(): void;
    fail(error: string, fields?: Fields): void;
    /** Recovery has found no way to go on. */
    giveUp(error: string, failures: Failure[]): void;
    announce(name: string, fields?: Fields): void;
}
