import type { Id3TagMetadata } from '../-private/engine/types';
import { type Identifier } from '../-private/formats/identifier';
import type { NowPlaying } from '../-private/formats/now-playing';
import { TrackView } from '../-private/track/track-view';
import type { EventFields, LoadOptions } from '../-private/track/types';
export interface SoundArgs {
    url: string;
    mimeType?: string;
    connectionName?: string;
    connectionKey?: string;
    options?: LoadOptions;
    /** Readable in `setup()`. */
    metadata?: object;
    /** Milliseconds to become ready in: 30,000 unless given, and no limit if false. */
    timeout?: number | false;
}
/** A connection is a subclass of this class. Under `api: 5`, its instances are the Sounds. */
export default class BaseSound extends TrackView<BaseSound, BaseSound> {
    static key: string | undefined;
    static config: object | undefined;
    static acceptMimeTypes: readonly string[] | undefined;
    static rejectMimeTypes: readonly string[] | undefined;
    static toString(): string;
    static setup(config?: object): void;
    /** Downloads the connection's code, and no audio. */
    static preload(): Promise<unknown>;
    static canUseConnection(_url?: string): boolean;
    static canPlayMimeType(type: string): boolean;
    static canPlay(url: Identifier, mimeType?: string): boolean;
    url: string;
    mimeType: string | undefined;
    connectionKey: string;
    connectionName: string;
    /** The options of the newest call that asked for this sound. */
    options: LoadOptions;
    isReady: boolean;
    isLoaded: boolean;
    percentLoaded: number;
    nowPlaying: NowPlaying | undefined;
    id3TagMetadata: Id3TagMetadata | undefined;
    /** For an app's own connection to fill. */
    id3Tags: Record<string, unknown>;
    startTime: Date | undefined;
    endTime: Date | undefined;
    constructor(args: SoundArgs);
    get position(): number;
    set position(position: number | string);
    get duration(): number;
    set duration(duration: number);
    get isStream(): boolean;
    set isStream(isStream: boolean);
    get isLive(): boolean;
    set isLive(isLive: boolean);
    get isSeekable(): boolean;
    get isFastForwardable(): boolean;
    get isRewindable(): boolean;
    /** The positions between which the sound is seekable. */
    get seekableRange(): readonly [start: number, end: number] | undefined;
    /** How far the listener is from the live edge, on seekable live audio. */
    get behindLive(): number | undefined;
    /** The date at the playhead, where the source gives dates. */
    get currentTime(): Date | undefined;
    set currentTime(currentTime: Date | undefined);
    /** Missing while the sound is released. Elements are reused, so do not keep one. */
    get audioElement(): HTMLAudioElement | undefined;
    set audioElement(element: HTMLAudioElement | undefined);
    /** Whether it has been torn down. */
    get isDestroyed(): boolean;
    /** A subclass may define this, to say whether it can seek where the option `seekable` does not. */
    get _measuredSeekable(): boolean | undefined;
    /** The payload may be missing, this sound, an error, or an object to which `sound` is added. */
    trigger(name: keyof EventFields, payload?: unknown): void;
    debug(...message: unknown[]): void;
    /** Starts loading. The constructor calls it, so a subclass's fields do not exist yet. */
    setup(): void;
    /** To an app that calls it, this gives a promise that resolves once the sound is playing. */
    play(_options?: {
        position?: number | string;
    }): void | Promise<void>;
    pause(): void;
    stop(): void;
    /** Returns to the live edge, on seekable live audio. */
    goLive(): void;
    teardown(): void;
    /** From 0 to 100. */
    _setVolume(_volume: number): void;
    _setPlaybackSpeed(_speed: number): void;
    /** In milliseconds, and `Infinity` for a stream. */
    _audioDuration(): number;
    _currentPosition(): number;
    /** Returns the new position. */
    _setPosition(_position: number): number;
}
