import type { StereoUrl } from './formats/stereo-url';
import type { LoadRequest, Request } from './loading/request';
import type { Track } from './track/track';
import type { EventsOf, Failure } from './track/types';
import { type Listen } from './utils/emitter';
import type { TaskEvents } from './versions/task-events';
import type { Sound } from './versions/types';
/** Each event of a Sound, and its payload. */
export type SoundEvents = EventsOf<{
    sound: Sound;
}>;
/** Each event of the service, and its payload. */
export interface ServiceEvents extends Omit<SoundEvents, 'audio-load-error'>, TaskEvents {
    /** There is no `sound` when no connection got as far as trying. */
    'audio-load-error': {
        sound: Sound | undefined;
        error: string;
        failures: Failure[];
    };
    'new-load-request': LoadRequest;
    'pre-load': StereoUrl[] & LoadRequest;
    'sound-ready': {
        sound: Sound;
    };
    'current-sound-changed': {
        sound: Sound | null;
        previousSound: Sound | null;
    };
    'current-sound-interrupted': {
        sound: Sound;
        previousSound: Sound;
    };
    /** Once for any number of edits in a tick. */
    'queue-changed': object;
    'volume-change': number;
    'playback-speed-change': number;
    'audio-cast-connecting': {
        sound: Sound | null;
    };
    'audio-cast-connected': {
        sound: Sound | null;
    };
    'audio-cast-disconnected': {
        sound: Sound | null;
    };
    'audio-cast-availability-changed': {
        available: boolean;
    };
}
/** What the core and the features hear, each just before the app's own listeners do. */
export interface CoreEvents extends EventsOf<{
    track: Track;
}> {
    'current-changed': {
        track: Track | undefined;
    };
    /** Its status has changed, or whether it is heard. */
    'status-changed': {
        track: Track;
    };
    'connection-changed': {
        track: Track;
    };
    /** It is about to be sought, in whichever way. */
    seeking: {
        track: Track;
        from: number;
        position: number;
    };
    configured: object;
    'levels-changed': object;
    'speed-changed': object;
    'pending-changed': object;
    'output-changed': object;
    'queue-changed': object;
    /** A stored copy has been opened or closed, so `extensions.copies.find` may answer differently. */
    'copies-changed': object;
    /** A play has been asked for. `superseded` aborts at the next play, pause or stop. */
    requested: {
        request: Request;
        superseded: AbortSignal;
    };
    /** A request has found its track, loaded just now or earlier. */
    loaded: {
        track: Track;
        request: Request;
    };
    removed: {
        track: Track;
    };
    /** The service is being destroyed. Its tracks are still as they were. */
    closing: object;
}
export interface Announcer {
    trigger<Name extends keyof ServiceEvents>(name: Name, payload: ServiceEvents[Name]): void;
}
/** Carries one service's events: inwards to its own parts, and outwards to the app. */
export declare class Events {
    #private;
    on: Listen<CoreEvents, this>;
    one: Listen<CoreEvents, this>;
    off: Listen<CoreEvents, this>;
    constructor(service: Announcer);
    emit<Name extends keyof CoreEvents>(name: Name, payload: CoreEvents[Name]): void;
    announce<Name extends keyof ServiceEvents>(name: Name, payload: ServiceEvents[Name]): void;
    close(): void;
}
export declare const EVENT_MAP: {
    event: "audio-played" | "audio-blocked" | "audio-ended" | "audio-reconnecting" | "audio-paused" | "audio-reconnected" | "audio-loaded" | "audio-position-changed" | "audio-duration-changed" | "audio-loading" | "audio-will-rewind" | "audio-will-fast-forward" | "audio-position-will-change" | "audio-metadata-changed";
}[];
export declare const SERVICE_EVENT_MAP: {
    event: "new-load-request" | "pre-load" | "current-sound-changed" | "current-sound-interrupted" | "audio-cast-connecting" | "audio-cast-connected" | "audio-cast-disconnected" | "audio-cast-availability-changed";
}[];
