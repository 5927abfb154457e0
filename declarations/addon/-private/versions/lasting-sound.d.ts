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
/** The Sound of `api: 6`: one object for an identifier, with a connection that comes and goes. */
export declare class LastingSound extends TrackView<LastingSound, BaseSound> {
    #private;
    /** The URL that plays, or its name. Before that, the first one, as it was given. */
    get url(): string | undefined;
    /** Live HLS is no stream unless its duration is endless. */
    get isStream(): boolean | undefined;
    play(options?: {
        position?: number | string;
    }): Promise<void>;
    pause(): void;
    stop(): void;
    goLive(): void;
    trigger(name: keyof EventFields, payload?: unknown): void;
}
export {};
