import { type Identifier } from '../formats/identifier';
import type { Chapter, Cue } from '../formats/timed-text/types';
import { type Listen } from '../utils/emitter';
import { type Flags } from './flags';
import type { EventFields, EventsOf, Failure, LoadOptions, Metadata } from './types';
/** A connection that has been replaced still shows its track's place and metadata, but is silent. */
export declare function isReplaced(view: object): boolean;
/** What every Sound shows of its track. It holds no state, so a subclass's names clash with none. */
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
    /** Those that it was asked for by, the one that loaded, and a `castUrl` that was set. */
    get urls(): string[];
    /** The address that a cast receiver fetches. */
    get castUrl(): string | undefined;
    set castUrl(url: string | null | undefined);
    /** The failed attempts of its latest load, even if a later attempt won. */
    get failures(): Failure[];
    get errors(): string[];
    get playbackSpeed(): number;
    get chapters(): readonly Chapter[];
    /** The one being heard. */
    get chapter(): Chapter | undefined;
    /** The lines of its transcript. */
    get cues(): readonly Cue[];
    /** The one being heard. */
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
    /** Calls off its load, stops it, lets go of its connection, and empties its metadata and failures. */
    reset(): void;
    /** Reads a dotted path, as on a classic Ember object. */
    get(path: string): unknown;
    set<Value>(path: string, value: Value): Value;
    /** @internal */
    _flags(): Flags;
    /** @internal It has been given something to hold. */
    _retain(): void;
}
