import type { Id3TagMetadata } from '../-private/engine/types';
import { type Identifier } from '../-private/formats/identifier';
import type { NowPlaying } from '../-private/formats/now-playing';
import { TrackView } from '../-private/track/track-view';
import type { EventFields, LoadOptions } from '../-private/track/types';
/** What a connection is built with. `{ url }` alone is enough. */
export interface SoundArgs {
    /** The URL to load. A relative one is made absolute. */
    url: string;
    /** Its type. Unless given, it is told from the URL's extension. */
    mimeType?: string;
    /** The instance's display name. Unless given, it is the class's `toString()`. */
    connectionName?: string;
    /** The instance's key. Unless given, it is the class's `key`. */
    connectionKey?: string;
    /** The options of the call that asked for the sound. */
    options?: LoadOptions;
    /** The sound's metadata, which `setup()` can already read. */
    metadata?: object;
    /**
     * Milliseconds to become ready in: 30000 unless given, and no limit if `false`. Time in which a
     * hidden page holds the load back does not count.
     */
    timeout?: number | false;
}
/**
 * The base class of every connection. Under `api: 5`, its instances are the Sounds. A subclass must
 * have `setup`, `play`, `pause`, `stop`, `_setVolume`, `_audioDuration`, `_currentPosition` and
 * `_setPosition`, though a missing one is an error only when it is needed. The base class keeps the
 * state, and polls the position.
 */
export default class BaseSound extends TrackView<BaseSound, BaseSound> {
    /** The connection's key, such as `NativeAudio`, by which `useConnections` and `swap` name it. */
    static key: string | undefined;
    /** The `config` of its entry in the app's `connections`. */
    static config: object | undefined;
    /** The only types that it takes. If this is set, `rejectMimeTypes` is not read. */
    static acceptMimeTypes: readonly string[] | undefined;
    /** The types that it does not take. */
    static rejectMimeTypes: readonly string[] | undefined;
    /** Gives its `connectionName`, which is its key unless a subclass overrides this. */
    static toString(): string;
    /** Stores the `config` of its entry in `connections`. The service calls it. */
    static setup(config?: object): void;
    /** Downloads the connection's code, and no audio. `prewarmConnection` calls it. */
    static preload(): Promise<unknown>;
    /** Whether it works in this browser, for this URL. It is true unless overridden. */
    static canUseConnection(_url?: string): boolean;
    /** Whether it takes this type. Unless overridden, it reads the two lists of types. */
    static canPlayMimeType(type: string): boolean;
    /** Whether both `canUseConnection` and `canPlayMimeType` agree. An unknown type is accepted. */
    static canPlay(url: Identifier, mimeType?: string): boolean;
    /**
     * The absolute URL that plays. If `resolveAudio` answered for it, this is the name, except on an
     * app's own connection, where it is the address to fetch.
     */
    url: string;
    /** Its type, if that was given or can be told from the URL. */
    mimeType: string | undefined;
    /** Its connection's key, such as `NativeAudio`. */
    connectionKey: string;
    /** Its connection's display name, such as `Native Audio`. */
    connectionName: string;
    /** The options of the newest call that asked for this sound. */
    options: LoadOptions;
    /** Whether enough has come for it to play, which need not be the whole file. */
    isReady: boolean;
    /** Whether it has loaded far enough to play. It turns true with `isReady`. */
    isLoaded: boolean;
    /** How much of it has been downloaded, from 0 to 100. */
    percentLoaded: number;
    /**
     * A station's song, from HLS or the Icecast connection. It changes when that song's audio is
     * heard, and not when it arrives.
     */
    nowPlaying: NowPlaying | undefined;
    /** For HLS, the title and the date of the segment being heard. With no tags it is `{}`. */
    id3TagMetadata: Id3TagMetadata | undefined;
    /** An object for an app's own connection to fill. It is `{}` at first. */
    id3Tags: Record<string, unknown>;
    /** The `Date` at which the playlist begins, for HLS that has program dates. */
    startTime: Date | undefined;
    /** The `Date` at which the playlist ends, for HLS that has program dates. */
    endTime: Date | undefined;
    /** Builds the connection and calls `setup()`. The service does this for each attempt. */
    constructor(args: SoundArgs);
    /**
     * Where it is, in milliseconds. Set it to seek. A seek before it is ready applies once it is. At
     * the end it is 0 again, before listeners run.
     */
    get position(): number;
    set position(position: number | string);
    /** Its length in milliseconds, or the option `duration`. A plain stream's is `Infinity`. */
    get duration(): number;
    set duration(duration: number);
    /** Whether it has no end. Under `api: 5`, live HLS counts too. */
    get isStream(): boolean;
    set isStream(isStream: boolean);
    /** Whether it is a station: a plain stream, or live HLS. */
    get isLive(): boolean;
    set isLive(isLive: boolean);
    /**
     * Whether it can seek. A station can only with `timeShift`, or within a live playlist's window.
     * The option `seekable` overrides this.
     */
    get isSeekable(): boolean;
    /** Whether `fastForward` can move it. It equals `isSeekable`. */
    get isFastForwardable(): boolean;
    /** Whether `rewind` can move it. It equals `isSeekable`. */
    get isRewindable(): boolean;
    /** The `[start, end]` in milliseconds within which it can seek, or `undefined`. */
    get seekableRange(): readonly [start: number, end: number] | undefined;
    /** How many milliseconds it is behind the live edge, on a station that is seekable. */
    get behindLive(): number | undefined;
    /** The `Date` of the audio being heard, for HLS that has program dates. */
    get currentTime(): Date | undefined;
    set currentTime(currentTime: Date | undefined);
    /**
     * Its `<audio>` element at this moment. Do not keep it, since elements are reused and a reconnect
     * changes it. At most ten hold audio, so the sound used longest ago has none until it plays
     * again. Web Audio may need the option `crossOrigin` to read it.
     *
     * Items that are joined with no gap share one element. Its `currentTime`, `duration`, `buffered`
     * and `seekable` then count from the item being heard, while `played` and the browser's own
     * controls show the whole timeline.
     */
    get audioElement(): HTMLAudioElement | undefined;
    set audioElement(element: HTMLAudioElement | undefined);
    /** Whether it has been torn down. */
    get isDestroyed(): boolean;
    /** A subclass may define this, to say whether it can seek where the option `seekable` does not. */
    get _measuredSeekable(): boolean | undefined;
    /**
     * Fires an event, which is how a connection reports what its backend does. The payload may be
     * missing, this sound, an error or an object, and `sound` is added to it.
     */
    trigger(name: keyof EventFields, payload?: unknown): void;
    /** Logs to the console with the connection's key and URL, if the config has `debug`. */
    debug(...message: unknown[]): void;
    /**
     * A connection starts loading here, and then triggers `audio-ready` or `audio-load-error`. A
     * throw becomes a load error, in a later task. The constructor calls this before a subclass's
     * fields are initialised, but `options` and `metadata` can be read.
     */
    setup(): void;
    /**
     * Makes it current and starts it, at `position` if given. The promise resolves once it plays,
     * fails or is cancelled, and never rejects. A connection implements this to start its backend,
     * and triggers `audio-played` when that obeys and `audio-ended` at the end.
     */
    play(_options?: {
        position?: number | string;
    }): void | Promise<void>;
    /**
     * Pauses it, and keeps its position. A connection implements this to pause its backend, and
     * triggers `audio-paused` when that obeys.
     */
    pause(): void;
    /**
     * Pauses it, and returns to 0. A plain file that is seekable keeps its element. A station, HLS
     * and a file that the page reads itself let go of theirs. A connection implements this to stop
     * its backend, and triggers `audio-paused` when that obeys.
     */
    stop(): void;
    /** Returns a station that was rewound to its live edge. */
    goLive(): void;
    /** A connection may implement this to free what it holds. */
    teardown(): void;
    /** A connection implements this to set its backend's volume, from 0 to 100. */
    _setVolume(_volume: number): void;
    /** A connection may implement this to set its backend's speed, where 1 is normal. */
    _setPlaybackSpeed(_speed: number): void;
    /** A connection implements this to give its length in milliseconds: `Infinity` for a stream. */
    _audioDuration(): number;
    /** A connection implements this to give its position in milliseconds. */
    _currentPosition(): number;
    /** A connection implements this to seek, in milliseconds, and returns the new position. */
    _setPosition(_position: number): number;
}
