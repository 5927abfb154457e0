import { type Identifier } from '../formats/identifier';
import type { Chapter, Cue } from '../formats/timed-text/types';
import { type Listen } from '../utils/emitter';
import type { EventFields, EventsOf, Failure, LoadOptions, Metadata } from './types';
/** A replaced connection still shows its track's position and metadata, but is idle. */
export declare function isReplaced(view: object): boolean;
/** What every Sound shows of its track. It has no fields for a subclass's to clash with. */
export declare abstract class TrackView<Sound, Connection> {
    /**
     * Whether it is not ready yet, or has been asked to play and has not begun. Under `api: 6` it is
     * also true while a playing sound waits for data.
     */
    isLoading: boolean;
    /** Whether it is playing. It stays true through a reconnect, and follows a headset's pause. */
    isPlaying: boolean;
    /** Whether the browser wants a gesture before it starts. A test may set it. */
    isBlocked: boolean;
    /** Whether its source has dropped: true from `audio-reconnecting` to `audio-reconnected`. */
    isReconnecting: boolean;
    /** Whether it has failed, and nothing more is being tried. */
    isErrored: boolean;
    /** The text of its failure while `isErrored`, or else `null`. */
    error: string | null;
    /** Adds a listener for this sound alone: a function, or a target and a method or its name. */
    on: Listen<EventsOf<{
        sound: Sound;
    }>, this>;
    /** Adds a listener that runs once. It takes the same arguments as `on`. */
    one: Listen<EventsOf<{
        sound: Sound;
    }>, this>;
    /** Removes the listener that was added with the same arguments. */
    off: Listen<EventsOf<{
        sound: Sound;
    }>, this>;
    /** Whether the event has a listener on this sound. */
    has: (name: keyof EventFields) => boolean;
    /** The URL that plays, or its name. */
    abstract readonly url: string | undefined;
    /** Makes it current and starts it, at `position` if given. */
    abstract play(options?: {
        position?: number | string;
    }): void | Promise<void>;
    /** Pauses it, and keeps its position. */
    abstract pause(): void;
    /** The connection instance that plays it, or `null`. Under `api: 5` that is the Sound itself. */
    get connection(): Connection | null;
    /** Whether it has a connection. */
    get isResolved(): boolean;
    /** Whether it has no connection. */
    get isPending(): boolean;
    /** Whether it has loaded, and is not playing. */
    get isPaused(): boolean;
    /** Whether it has played at least once. */
    get hasPlayed(): boolean;
    set hasPlayed(hasPlayed: boolean);
    /**
     * Your own data about it, `{}` at first. To change it, set it to a new object, which fires
     * `audio-metadata-changed`.
     */
    get metadata(): Metadata;
    set metadata(metadata: object | null | undefined);
    /** Another name for `url`. */
    get identifier(): string | undefined;
    /** The URLs that it was requested by, the one that loaded, and any `castUrl`. */
    get urls(): string[];
    /** The address that a cast receiver fetches. Until you set it, it reads as `url`. */
    get castUrl(): string | undefined;
    set castUrl(url: string | null | undefined);
    /** The failed attempts of its latest load, even if a later attempt won. */
    get failures(): Failure[];
    /** The texts of its `failures`, and then its own `error` if that is not among them. */
    get errors(): string[];
    /** The speed that was chosen for it. To change that, set the service's `playbackSpeed`. */
    get playbackSpeed(): number;
    /** Its chapters in order, from the option `chapters`. It is `[]` until they have been read. */
    get chapters(): readonly Chapter[];
    /** The chapter being heard, or `undefined`. */
    get chapter(): Chapter | undefined;
    /** The lines of its transcript in order. It is `[]` until they have been read. */
    get cues(): readonly Cue[];
    /** The line being heard, or `undefined` between cues. Of cues that overlap, the last to start. */
    get cue(): Cue | undefined;
    /**
     * Pauses it if it is playing or starting, and otherwise plays it. If it starts the sound, the
     * promise resolves once that plays.
     */
    togglePause(): void | Promise<void>;
    /**
     * Goes to that position in milliseconds, within its length. Reaching the end ends it. A seek that
     * the host cannot serve is not made.
     */
    seek(position: number | string): void;
    /** Seeks forward by so many milliseconds, under the rules of `seek`. */
    fastForward(ms: number | string): void;
    /** Seeks back by so many milliseconds, under the rules of `seek`. */
    rewind(ms: number | string): void;
    /**
     * Whether any of its `urls` is one of the identifier's. With `exact`, the whole query and the
     * hash must match too, whatever the config ignores.
     */
    hasUrl(identifier: Identifier, { exact }?: {
        exact?: boolean;
    }): boolean;
    /**
     * Loads it without starting, or tries again after a failure. Resolves with the connection, or
     * with `null` if nothing loaded.
     */
    load(options?: LoadOptions): Promise<Connection | null>;
    /**
     * Moves it to another connection, by key or by instance, and resolves with that one. It keeps its
     * position, volume, speed and metadata, and plays only if it was playing. The old connection
     * falls silent first. Of several swaps, the last wins.
     *
     * It rejects, and changes nothing, if the key is unknown or that connection cannot play the URL.
     * If the new connection fails, `audio-load-error` fires, the usual connections are tried from the
     * same place, and it resolves with `null`.
     */
    swap(connection: string | object): Promise<Connection | null>;
    /**
     * Cancels its load, stops it and lets go of its connection. Under `api: 5` this is the same as
     * `removeSound`. Under `api: 6` it empties its metadata and failures, and it can load again.
     */
    reset(): void;
    /** Reads a dotted path, as on a classic Ember object. */
    get(path: string): unknown;
    /** Writes a dotted path, as on a classic Ember object, and returns the value. */
    set<Value>(path: string, value: Value): Value;
}
