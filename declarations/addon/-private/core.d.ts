import { TrackCache } from './cache/track-cache';
import { UrlCache } from './cache/url-cache';
import { Events, type Announcer } from './events';
import { ConnectionLoader } from './loading/connection-loader';
import type { Extensions } from './loading/extensions';
import { Finder } from './loading/finder';
import { Loader } from './loading/loader';
import { Registrar } from './loading/registrar';
import { Scheduler } from './loading/scheduler';
import { Starts } from './loading/starts';
import { Swapper } from './loading/swap';
import { Autoplay } from './playback/autoplay';
import { Host } from './playback/host';
import { Mixer } from './playback/mixer';
import { Playback } from './playback/playback';
import { Runner } from './playback/runner';
import { Selector } from './playback/selector';
import type { ServiceCalls } from './playback/service-calls';
import { UpNext } from './playback/up-next/up-next';
import { Recovery } from './recovery/recovery';
import type { StereoConfig } from './settings/config';
import { Settings } from './settings/settings';
import { type Api } from './versions/api';
/**
 * The parts of one service, put together. It has no state or behaviour of its own, and each part
 * names in its type the others that it works with.
 */
export declare class Core {
    readonly service: ServiceCalls;
    readonly settings: Settings;
    readonly events: Events;
    readonly cache: TrackCache;
    readonly urlCache: UrlCache;
    readonly connections: ConnectionLoader;
    readonly extensions: Extensions;
    readonly host: Host;
    readonly finder: Finder;
    readonly starts: Starts;
    readonly registrar: Registrar;
    readonly loader: Loader;
    readonly swapper: Swapper;
    readonly recovery: Recovery;
    readonly runner: Runner;
    readonly autoplay: Autoplay;
    readonly api: Api;
    readonly mixer: Mixer;
    readonly scheduler: Scheduler;
    readonly playback: Playback;
    readonly upNext: UpNext;
    readonly selector: Selector;
    constructor(service: ServiceCalls & Announcer, version: StereoConfig['api']);
}
