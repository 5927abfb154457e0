import type { TrackCache } from '../cache/track-cache';
import type { Events } from '../events';
import type { Identifier } from '../formats/identifier';
import type { Extensions } from '../loading/extensions';
import type { Loader } from '../loading/loader';
import type { Registrar } from '../loading/registrar';
import type { Scheduler } from '../loading/scheduler';
import type { SwapChoice, Swapper } from '../loading/swap';
import type { Recovery } from '../recovery/recovery';
import type { Settings } from '../settings/settings';
import { type Track, type TrackHost } from '../track/track';
import type { Fields, LoadOptions } from '../track/types';
import type { Api } from '../versions/api';
import type { Autoplay } from './autoplay';
import type { Mixer } from './mixer';
import type { Playback } from './playback';
import type { ServiceCalls } from './service-calls';
interface Collaborators {
    api: Api;
    autoplay: Autoplay;
    cache: TrackCache;
    events: Events;
    extensions: Extensions;
    loader: Loader;
    mixer: Mixer;
    playback: Playback;
    recovery: Recovery;
    registrar: Registrar;
    scheduler: Scheduler;
    service: ServiceCalls;
    settings: Settings;
    swapper: Swapper;
}
/** Has charge of a service's tracks. It passes what each asks or tells to the part whose job that is. */
export declare class Host implements TrackHost {
    #private;
    constructor(core: Collaborators);
    /** The track becomes this service's, even if an app has built its connection by hand. */
    manage(track: Track): void;
    /** Calls off the identifier's loads, and tears down and forgets its sounds. */
    remove(identifier: Identifier): void;
    disconnectAll(): void;
    willSound(track: Track): void;
    halt(track: Track): void;
    report(track: Track, name: string, fields: Fields): void;
    connected(track: Track): void;
    statusChanged(track: Track): void;
    rescue(track: Track, name: string, fields: Fields): boolean;
    reroute(track: Track, options: LoadOptions | undefined): Promise<unknown> | undefined;
    load(track: Track, options: LoadOptions | undefined): Promise<unknown>;
    swap(track: Track, choice: SwapChoice): Promise<boolean>;
    reset(track: Track): void;
    speedOf(track: Track): number;
    isWatched(track: Track): boolean;
}
export {};
