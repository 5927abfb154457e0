import Service from '@ember/service';
import { type ConnectionLoader } from '../loading/connection-loader';
import { type ConnectionEntry, type StereoConfig } from '../settings/config';
import type { ServiceEvents } from '../types';
import { type Listen } from '../utils/emitter';
import type { Connection } from '../versions/types';
/** The service's first layer: its core, its events, its config and its connections. */
export declare abstract class BaseService extends Service {
    /**
     * Adds a listener: a function, or a target and a method or its name. Listeners run once the
     * change that caused the event is complete, and get events in the order they happened. One that
     * throws is reported as an uncaught error, and stops neither playback nor the others.
     */
    on: Listen<ServiceEvents, this>;
    /** Adds a listener that runs once. It takes the same arguments as `on`. */
    one: Listen<ServiceEvents, this>;
    /** Removes the listener that was added with the same arguments. */
    off: Listen<ServiceEvents, this>;
    /** Whether the event has a listener. */
    has: (name: keyof ServiceEvents) => boolean;
    /** Looks up the connections in use by name. */
    readonly connectionLoader: ConnectionLoader;
    /** Always true, since the service needs no time to start. */
    readonly isReady = true;
    /** The volume that the app started with: the config's `initialVolume`, or 100. */
    defaultVolume: number;
    /** The speed that the app started with: the config's `defaultPlaybackSpeed`, or 1. */
    defaultPlaybackSpeed: number;
    private _sharesElements;
    /** Ember creates the service. Inject it as `stereo`. */
    constructor(...args: ConstructorParameters<typeof Service>);
    /** `ENV.emberStereo` itself. A subclass may override this getter to supply its own config. */
    get systemStereoOptions(): StereoConfig | undefined;
    /** The connection classes in use, in the order in which they are tried. */
    get connections(): Connection[];
    /** The names of the connections in use, in the order in which they are tried. */
    get connectionNames(): string[];
    /**
     * Whether the browser lets audio start with no gesture. It is detected, and you may set it. Under
     * test it starts false.
     */
    get autoPlayAllowed(): boolean;
    set autoPlayAllowed(isAllowed: boolean);
    /**
     * Whether this is a phone. It is detected, and you may set it. A phone tries every URL on
     * NativeAudio first, unless `useConnections` gives an order. A desktop tries each URL on every
     * connection that accepts it before the next URL.
     */
    get isMobileDevice(): boolean;
    set isMobileDevice(isMobile: boolean);
    /**
     * Whether each tap unlocks elements for the sounds that follow. Unless you set it, it is true on
     * phones, in WebKit and under `alwaysUseSingleAudioElement`.
     */
    get useSharedAudioAccess(): boolean;
    set useSharedAudioAccess(shares: boolean);
    /**
     * Replaces the connections in use with a list like the config's `connections`, and returns the
     * service. An unknown name throws, and changes nothing.
     */
    loadConnections(list: readonly ConnectionEntry[]): this;
    /** Fires an event for the service's listeners. */
    trigger<Name extends keyof ServiceEvents>(name: Name, payload: ServiceEvents[Name]): void;
}
