import type { TrackCache } from '../cache/track-cache';
import { environment } from '../engine/environment';
import type { ResolveReason } from '../engine/types';
import type { Address } from '../formats/identifier';
import { isHls } from '../formats/mime-types';
import { toNumber } from '../formats/numbers';
import { urlKey } from '../formats/url-key';
import type { Settings } from '../settings/settings';
import { trackOf, type Track } from '../track/track';
import { batch } from '../utils/emitter';
import type { Api } from '../versions/api';
import type { ConnectionLoader } from './connection-loader';
import type { Extensions, StoredCopy } from './extensions';
import type { Search } from './finder';
import {
  connectionKeyOf,
  isSameRequest,
  nameOf,
  resolvedOf,
  sameMirror,
  xhrFor,
  type Target,
} from './plan';
import type { Request } from './request';
import type { Resolver } from './resolver';
import type { Starts } from './starts';

/** What a request has found: a track that was loaded already, or the winner of its race. */
export interface Found extends Partial<Search> {
  addresses: Address[];
}

/** Where a track's connection came from. */
export interface Origin {
  target: Target;
  /** The entries of its station lists, in case those cannot be read again. */
  listed: Target[];
  /** The stored copy that existed at load time, whether or not it played. */
  offered: StoredCopy | undefined;
  /** The URL loaded while the browser claimed to be offline. */
  worksOffline: boolean;
}

interface Collaborators {
  api: Api;
  cache: TrackCache;
  connections: ConnectionLoader;
  extensions: Extensions;
  manager: { manage(track: Track): void };
  playback: { readonly current: Track | undefined };
  resolver: Resolver;
  settings: Settings;
  starts: Starts;
}

/** Attaches connections to tracks, records their origins, and decides when to reuse one. */
export class Registrar {
  readonly #core: Collaborators;
  readonly #origins = new WeakMap<Track, Origin>();

  constructor(core: Collaborators) {
    this.#core = core;
  }

  originOf(track: Track): Origin | undefined {
    return this.#origins.get(track);
  }

  /** What the track's connection plays, even if an app has built that by hand. */
  targetOf(track: Track): Target {
    const { url, mimeType } = track.adapter!.sound;
    return this.originOf(track)?.target ?? { url, mimeType, given: url, via: [] };
  }

  /** Whether the track is silent, and its stored copy has come or gone since it loaded. */
  hasStaleSource(track: Track): boolean {
    const { copies, route } = this.#core.extensions;
    const origin = this.originOf(track);
    if (!origin || route?.isRemote || track.isPlaying || track.isEarly) return false;
    const copy = track.urls.map((url) => copies?.find(url)).find(Boolean);
    return copy?.url !== origin.offered?.url;
  }

  /** Whether the track can start on its connection. `undefined` leaves it to the caller. */
  isFit(track: Track): boolean | undefined {
    const isRouted = this.#core.extensions.route?.accepts(track);
    return isRouted ?? (this.hasStaleSource(track) ? false : undefined);
  }

  /** Whether the track's present connection can serve the request. */
  canReuse(request: Request, track: Track | undefined, addresses: Address[]): boolean {
    // A failed station can still play its recording.
    if (!track || !(track.isUsable || track.capabilities.timeShift?.hasRecording)) return false;
    const { parts } = request.options;
    const isCurrent = track === this.#core.playback.current;
    const hasOtherParts = parts && !track.capabilities.sequence?.has(parts);
    if (hasOtherParts && !(isCurrent && request.intent === 'preload')) return false;
    // A new signature must go through `pre-load` or the station list again.
    const target = this.originOf(track)?.target;
    if (target?.given !== target?.url && this.#freshlySigned(track, addresses)) return false;
    // A preload leaves the current sound as it is.
    if (request.intent === 'preload') return isCurrent || !this.hasStaleSource(track);
    if (request.intent !== 'play') return true;

    const named = [request.options.useConnections ?? []].flat();
    const keys = this.#core.connections.choose(named).map(connectionKeyOf);
    const isAsNamed = !named.length || keys.includes(track.adapter!.sound.connectionKey);
    return this.isFit(track) ?? isAsNamed;
  }

  /** Gives a race's winning connection to a track, and records its origin. */
  connect({ attempt, target, targets }: Search, into: Track | undefined, position?: number): Track {
    const track = attempt!.handTo(into, position);
    const listed = targets.filter(({ via }) => via.length);
    this.#origins.set(track, {
      target,
      listed: listed.length ? listed : (this.originOf(track)?.listed ?? []),
      offered: targets.find(({ copy }) => copy)?.copy,
      worksOffline: !target.copy && !environment.isOnline(),
    });
    return track;
  }

  /** Connects the track, makes it the service's, and caches it under its URLs. */
  attach(found: Search, into: Track | undefined, position?: number): Track {
    const { api, cache, manager } = this.#core;
    const { target } = found;
    const track = this.connect(found, into, position);
    manager.manage(track);
    cache.add(track);
    for (const url of [nameOf(target), target.given]) {
      if (!api.find(url)) cache.link(track, url);
    }
    cache.clearErrors(cache.keysOf(track));
    return track;
  }

  /** Caches what the request has found, and applies the request's options and metadata. */
  register(request: Request, found: Found): Track | undefined {
    const { cache, starts } = this.#core;
    const { identifier, intent, options } = request;
    starts.prepare(request.track, options);
    const track = this.#trackFor(request, found);
    // A preload only makes sure that there is a connection.
    if (!track || (intent === 'preload' && !found.attempt)) return track;

    cache.setIdentifier(track, identifier);
    cache.clearErrors(cache.records.expand(identifier)[1]);
    track.mergeOptions(options);
    this.#passOnOptions(track, found.addresses);
    if (intent === 'preload') return track;

    track.mergeMetadata(options.metadata);
    starts.cue(track, request, !!found.attempt);
    return track;
  }

  /** Gives a track's connection its name's newest address. Gives whether that differs. */
  renew(connection: object, reason: ResolveReason): boolean | Promise<boolean> {
    const track = trackOf(connection);
    const origin = track && this.originOf(track);
    if (!origin || track.adapter?.sound !== connection || !environment.isOnline()) return false;
    const found = this.#core.resolver.resolve(origin.target, reason);
    const use = (targets: Target[]): boolean => batch(() => this.#moveTo(track, origin, targets));
    return Array.isArray(found) ? use(found) : found.then(use);
  }

  #moveTo(track: Track, origin: Origin, mirrors: Target[]): boolean {
    const { adapter } = track;
    const old = origin.target;
    const { url, mimeType, resolved } = sameMirror(old, mirrors);
    // Another format may need another connection, which is left to recovery.
    if (!adapter || origin !== this.originOf(track) || isHls(mimeType) !== isHls(old.mimeType))
      return false;
    const target = { ...old, url, resolved };
    if (isSameRequest(old, target)) return false;
    origin.target = target;
    adapter.context = { ...adapter.context!, resolved: resolvedOf(target) };
    adapter.sound.options = { ...adapter.sound.options, xhr: xhrFor(target, track.options.xhr) };
    return true;
  }

  #trackFor(request: Request, found: Found): Track | undefined {
    const { failures, intent, options } = request;
    const known = request.track ?? this.#core.api.find(found.target && nameOf(found.target));
    // If another request has loaded the track meanwhile, keep that connection.
    if (intent !== 'play' && this.canReuse(request, known, found.addresses))
      found.attempt = undefined;
    if (!found.attempt) return known?.adapter && known;

    const track = this.attach(found as Search, known, toNumber(options.position));
    track.setFailures(failures);
    track.mergeOptions({ useConnections: options.useConnections ?? [] });
    return track;
  }

  /** The newest call's signature and token go with every later request. */
  #passOnOptions(track: Track, addresses: Address[]): void {
    const { sound } = track.adapter!;
    const origin = this.originOf(track);
    const url = this.#freshlySigned(track, addresses);
    if (origin && url) {
      sound.url = url;
      origin.target = { ...origin.target, url, given: url };
    }
    const { xhr } = track.options;
    sound.options = {
      ...sound.options,
      ...track.options,
      xhr: origin ? xhrFor(origin.target, xhr) : (xhr ?? sound.options.xhr),
    };
  }

  /** The request's URL, if it differs from the loaded one only in ignored query parameters. */
  #freshlySigned(track: Track, addresses: Address[]): string | undefined {
    const { settings } = this.#core;
    const given = this.originOf(track)?.target.given;
    if (!given) return undefined;
    return addresses
      .map(({ url }) => settings.absolute(url))
      .find(
        (url) => settings.keyOf(url) === settings.keyOf(given) && urlKey(url) !== urlKey(given),
      );
  }
}
