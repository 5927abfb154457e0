import Service from '@ember/service';
import { type ConnectionLoader } from '../loading/connection-loader';
import { type ConnectionEntry, type StereoConfig } from '../settings/config';
import type { ServiceEvents } from '../types';
import { type Listen } from '../utils/emitter';
import type { Connection } from '../versions/types';
/** The service's first layer: its core, its events, its config and its connections. */
export declare abstract class BaseService extends Service {
    on: Listen<ServiceEvents, this>;
    one: Listen<ServiceEvents, this>;
    off: Listen<ServiceEvents, this>;
    has: (name: keyof ServiceEvents) => boolean;
    readonly connectionLoader: ConnectionLoader;
    readonly isReady = true;
    /** The volume and the speed that the app starts with. */
    defaultVolume: number;
    defaultPlaybackSpeed: number;
    private _sharesElements;
    constructor(...args: ConstructorParameters<typeof Service>);
    /** `ENV.emberStereo` itself. */
    get systemStereoOptions(): StereoConfig | undefined;
    get connections(): Connection[];
    get connectionNames(): string[];
    get autoPlayAllowed(): boolean;
    set autoPlayAllowed(isAllowed: boolean);
    get isMobileDevice(): boolean;
    set isMobileDevice(isMobile: boolean);
    /** Whether a tap unlocks elements for the sounds that follow. */
    get useSharedAudioAccess(): boolean;
    set useSharedAudioAccess(shares: boolean);
    loadConnections(list: readonly ConnectionEntry[]): this;
    trigger<Name extends keyof ServiceEvents>(name: Name, payload: ServiceEvents[Name]): void;
}
