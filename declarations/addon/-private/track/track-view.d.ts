import { type Identifier } from '../formats/identifier';
import type { Chapter, Cue } from '../formats/timed-text/types';
import { type Listen } from '../utils/emitter';
import type { EventFields, EventsOf, Failure, LoadOptions, Metadata } from './types';
/** A replaced connection still shows its track's position and metadata, but is idle. */
export declare function isReplaced(view: object): boolean;
/** What every Sound shows of its track. It has no fields for a subclass's to clash with. */
export declare abstract class TrackView<Sound, Connection> {
    isLoading: boolean;
    isPlaying: boolean;
    isBlocked: boolean;
    isReconnecting: boolean;
    isErrored: boolean;
    error: string | null;
    on: Listen<EventsOf<{
        sound: Sound;
    }>, this>;
    one: Listen<EventsOf<{
        sound: Sound;
    }>, this>;
    off: Listen<EventsOf<{
        sound: Sound;
    }>, this>;
    has: (name: keyof EventFields) => boolean;
    abstract readonly url: string | undefined;
    abstract play(options?: {
        position?: number | string;
    }): void | Promise<void>;
    abstract pause(): void;
    /** The connection that plays it. */
    get connection(): Connection | null;
    get isResolved(): boolean;
    get isPending(): boolean;
    get isPaused(): boolean;
    get hasPlayed(): boolean;
    set hasPlayed(hasPlayed: boolean);
    get metadata(): Metadata;
    set metadata(metadata: object | null | undefined);
    get identifier(): string | undefined;
    /** The URLs that it was requested by, the one that loaded, and any `castUrl`. */
    get urls(): string[];
    /** The address that a cast receiver fetches. */
    get castUrl(): string | undefined;
    set castUrl(url: string | null | undefined);
    /** The failed attempts of its latest load, even if a later attempt won. */
    get failures(): Failure[];
    get errors(): string[];
    get playbackSpeed(): number;
    get chapters(): readonly Chapter[];
    /** The chapter at the playhead. */
    get chapter(): Chapter | undefined;
    /** The lines of its transcript. */
    get cues(): readonly Cue[];
    /** The transcript's line at the playhead. */
    get cue(): Cue | undefined;
    /** If it starts the sound, its promise resolves once that plays. */
    togglePause(): void | Promise<void>;
    seek(position: number | string): void;
    fastForward(ms: number | string): void;
    rewind(ms: number | string): void;
    /** With `exact`, the query and the hash count, whatever the config ignores. */
    hasUrl(identifier: Identifier, { exact }?: {
        exact?: boolean;
    }): boolean;
    /** Loads without starting. Resolves with the connection, or with `null` if every attempt failed. */
    load(options?: LoadOptions): Promise<Connection | null>;
    /** Moves its audio to that connection. Resolves with the new one, or with `null` if that failed. */
    swap(connection: string | object): Promise<Connection | null>;
    /** Cancels its load, stops it, drops its connection, and clears its metadata and failures. */
    reset(): void;
    /** Reads a dotted path, as on a classic Ember object. */
    get(path: string): unknown;
    set<Value>(path: string, value: Value): Value;
}
