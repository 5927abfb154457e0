import type BaseSound from '../../stereo-connections/base';
import { TrackView } from '../track/track-view';
import type { EventFields } from '../track/types';
/** These are the connection's own, and `undefined` while there is none. */
declare const FROM_CONNECTION: readonly ["position", "mimeType", "connectionKey", "connectionName", "options", "duration", "percentLoaded", "isReady", "isLoaded", "isLive", "isSeekable", "isFastForwardable", "isRewindable", "seekableRange", "behindLive", "nowPlaying", "id3TagMetadata", "id3Tags", "startTime", "endTime", "currentTime", "audioElement"];
type FromConnection = {
    -readonly [Name in (typeof FROM_CONNECTION)[number]]: BaseSound[Name] | undefined;
};
export interface LastingSound extends FromConnection {
}
/**
 * The Sound of `api: 6`: one object for an identifier, whose `connection` comes and goes while its
 * listeners and metadata stay. With no connection it has `urls`, `castUrl`, `metadata` and events.
 * Its `position`, `duration` and the like are then `undefined`, and helpers treat it as not loaded.
 */
export declare class LastingSound extends TrackView<LastingSound, BaseSound> {
    #private;
    /** The URL that plays, or its name. Before that, the first one, as it was given. */
    get url(): string | undefined;
    /** Whether it has no end. Live HLS counts only if its duration is `Infinity`. */
    get isStream(): boolean | undefined;
    /**
     * Makes it current and starts it, at `position` if given. With no connection, it loads first. The
     * promise resolves once it plays, fails or is cancelled, and never rejects.
     */
    play(options?: {
        position?: number | string;
    }): Promise<void>;
    /** Pauses it, and keeps its position. */
    pause(): void;
    /** Pauses it, and returns to 0. */
    stop(): void;
    /** Returns a station that was rewound to its live edge. */
    goLive(): void;
    /** Fires one of its events, and adds `sound` to the payload. */
    trigger(name: keyof EventFields, payload?: unknown): void;
}
export {};
