import type { Command } from './status';
import type { ConnectionContext, Fields, LoadOptions } from './types';
/** How a track should sound. */
export interface Levels {
    /** From 0 to 100. */
    volume: number;
    /** The last that the app set, which muting and fading leave as it was. */
    chosenVolume: number;
    /** From 0 to 1, on top of the volume. */
    gain: number;
    speed: number;
}
/** What a track needs of a connection. `BaseSound` documents each member. */
export interface Backend {
    url: string;
    mimeType: string | undefined;
    connectionKey: string;
    connectionName: string;
    options: LoadOptions;
    isReady: boolean;
    isLoaded: boolean;
    duration: number;
    percentLoaded: number;
    readonly isStream: boolean;
    readonly isLive: boolean;
    readonly isSeekable: boolean;
    goLive(): void;
    teardown(): void;
    _setVolume(volume: number): void;
    _setPlaybackSpeed(speed: number): void;
    _audioDuration(): number;
    _currentPosition(): number;
    _setPosition(position: number): number;
    /** It should be playing, and has no audio to play. Only a built-in connection can tell. */
    readonly _isStarved?: boolean;
    /** In place of `_setVolume`, for a connection that keeps the gain apart. */
    _setLevels?(levels: Levels): void;
    /** Whether it has a start of its own, as a cast receiver may. */
    _ignoresCue?(position: number): boolean;
}
type Methods = Record<Command, (...args: unknown[]) => unknown>;
export declare class MissingMethodError extends Error {
}
export declare const adapterOf: (connection: object) => Adapter;
/** Lets a track drive any connection, whoever wrote it, and puts that connection's events in one form. */
export declare class Adapter {
    #private;
    readonly sound: Backend;
    /** A connection that was built by hand has none until a service takes it. */
    context: ConnectionContext | undefined;
    /** Hears its events, for as long as it is a track's connection. */
    listener: ((name: string, fields: Fields) => void) | undefined;
    constructor(sound: Backend, controls: Methods, context: ConnectionContext | undefined);
    /** Aborts when the connection is torn down. */
    get signal(): AbortSignal;
    get position(): number | undefined;
    /**
     * A connection's `play`, `pause` and `stop` are also what apps call, so the track's stand in front
     * of them. A subclass's fields may replace those, and then this is needed again.
     */
    interceptControls(): void;
    /** Runs `setup`. Its events wait until the subclass has its fields, and listeners can be added. */
    setUp(setup: () => void): void;
    /** Calls back once, when it next becomes ready or fails. */
    whenSettled(callback: () => void): void;
    /** Calls the connection's own method. */
    call(name: Command, ...args: unknown[]): void;
    /** Returns the new position. */
    seek(position: number): number;
    /** A start past the end is a start at 0. */
    startAt(position: number): number;
    /** Whether it would have to seek to start from there. */
    isAwayFrom(position: number): boolean;
    /** Goes to where it should start, if it can and must. */
    cue(position: number): void;
    tune(levels: Levels): void;
    /** An event from the connection. The payload may be missing, the sound, an error or an object. */
    trigger(name: string, payload?: unknown): void;
    /** Tells those who listen to the connection itself. */
    announce(name: string, fields: Fields): void;
    /** With `isSounding`, it is stopped first, since `teardown` is optional. */
    destroy(isSounding?: boolean): void;
}
export {};
