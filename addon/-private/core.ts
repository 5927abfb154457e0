import { getOwner } from '@ember/application';
import { TrackCache } from './cache/track-cache';
import { UrlCache } from './cache/url-cache';
import { Events, type EventTrigger } from './events';
import { ConnectionLoader } from './loading/connection-loader';
import type { Extensions } from './loading/extensions';
import { Finder } from './loading/finder';
import { Loader } from './loading/loader';
import { Registrar } from './loading/registrar';
import { Resolver } from './loading/resolver';
import { Scheduler } from './loading/scheduler';
import { Starts } from './loading/starts';
import { Swapper } from './loading/swap';
import { Autoplay } from './playback/autoplay';
import { Mixer } from './playback/mixer';
import { NextTrack } from './playback/next-track/next-track';
import { OutroTimer } from './playback/outro-timer';
import { Playback } from './playback/playback';
import { Runner } from './playback/runner';
import { Selector } from './playback/selector';
import type { ServiceCalls } from './playback/service-calls';
import { Speech } from './playback/speech';
import { Speeds } from './playback/speeds';
import { TrackManager } from './playback/track-manager';
import { Unloaded } from './playback/unloaded';
import { Recovery } from './recovery/recovery';
import type { StereoConfig } from './settings/config';
import { Settings } from './settings/settings';
import { onAbort } from './utils/async';
import { chooseApi, type Api } from './versions/api';

/** Constructs the parts of one service. Each part's type names the others that it uses. */
export class Core {
  readonly service: ServiceCalls;
  readonly settings: Settings;
  readonly events: Events;
  readonly cache: TrackCache;
  readonly urlCache: UrlCache;
  readonly connections: ConnectionLoader;
  readonly extensions: Extensions = {};
  readonly manager: TrackManager = new TrackManager(this);
  readonly resolver: Resolver = new Resolver(this);
  readonly finder: Finder = new Finder(this);
  readonly starts: Starts = new Starts(this);
  readonly registrar: Registrar = new Registrar(this);
  readonly loader: Loader = new Loader(this);
  readonly swapper: Swapper = new Swapper(this);
  readonly recovery: Recovery = new Recovery(this);
  readonly runner: Runner = new Runner(this);
  readonly autoplay: Autoplay = new Autoplay(this);
  readonly speech: Speech = new Speech(this);
  readonly api: Api;
  readonly speeds: Speeds;
  readonly mixer: Mixer;
  readonly scheduler: Scheduler;
  readonly playback: Playback;
  readonly nextTrack: NextTrack;
  readonly selector: Selector;
  readonly unloaded: Unloaded;

  constructor(service: ServiceCalls & EventTrigger, version: StereoConfig['api']) {
    this.service = service;
    this.settings = new Settings(getOwner(service));
    this.events = new Events(service);
    this.cache = new TrackCache(this.settings);
    this.urlCache = new UrlCache(this.cache.records);
    this.connections = new ConnectionLoader(service);
    this.api = chooseApi(version, this);
    this.speeds = new Speeds(this);
    this.mixer = new Mixer(this);
    this.playback = new Playback(this);
    this.scheduler = new Scheduler(this);
    this.nextTrack = new NextTrack(this);
    this.selector = new Selector(this);
    this.unloaded = new Unloaded(this);
    new OutroTimer(this);
    onAbort(this.settings.lifetime, () => {
      this.events.close();
      this.manager.disconnectAll();
    });
  }
}
