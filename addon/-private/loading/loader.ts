import type { Key } from '../cache/records';
import type { TrackCache } from '../cache/track-cache';
import type { UrlCache } from '../cache/url-cache';
import { environment } from '../engine/environment';
import { offlineOr } from '../engine/reasons';
import type { Events } from '../events';
import { reasonOf, type FailureReason } from '../formats/failure-reason';
import { resolveIdentifier, type Address, type Identifier } from '../formats/identifier';
import type { Settings } from '../settings/settings';
import { GENERIC, RequestError } from '../track/failure';
import { trackOf, type Track } from '../track/track';
import type { LoadOptions } from '../track/types';
import { onAbort } from '../utils/async';
import { batch } from '../utils/emitter';
import { waitInTests } from '../utils/test-waiter';
import { tracked, untracked } from '../utils/tracking';
import type { Api } from '../versions/api';
import type { LoadResult } from '../versions/types';
import type { Extensions } from './extensions';
import type { Finder } from './finder';
import { nameOf, type Target } from './plan';
import type { Found, Registrar } from './registrar';
import { CANCELLED, Request, type Intent } from './request';
import type { Starts } from './starts';

interface Collaborators {
  api: Api;
  cache: TrackCache;
  events: Events;
  extensions: Extensions;
  finder: Finder;
  registrar: Registrar;
  settings: Settings;
  starts: Starts;
  urlCache: UrlCache;
}

/** An app's promise of a URL most often waits for a request of its own. */
function throwRejected(error: unknown): never {
  throw new RequestError(reasonOf(error, offlineOr('unknown')), [], error);
}

/** Opens requests, finds each one's connection, and settles it. */
export class Loader {
  /** How many of the app's calls of `load` have yet to find their audio. */
  @tracked loads = 0;
  /** The open requests, oldest first. */
  readonly requests = new Set<Request>();
  readonly #core: Collaborators;

  constructor(core: Collaborators) {
    this.#core = core;
  }

  open(
    identifier: Identifier,
    options: LoadOptions | undefined,
    intent: Intent,
    track?: Track,
  ): Request {
    const { settings } = this.#core;
    const silenceErrors = options?.silenceErrors ?? settings.latestConfig().silenceErrors;
    const metadata = options?.metadata ?? {};
    const full = { ...options, metadata, ...(silenceErrors && { silenceErrors }) };
    settings.refresh();
    const request = new Request(identifier, full, intent, settings.lifetime, track);
    this.requests.add(request);
    onAbort(request.signal, () => this.requests.delete(request));
    if (!environment.isBrowser) void request.close();
    return request;
  }

  /** This stays synchronous unless something has to be awaited. */
  find(request: Request): Found | Promise<Found> {
    const { cache, events, urlCache } = this.#core;
    request.throwIfClosed();
    waitInTests(request.settled.promise);
    events.trigger('new-load-request', request.eventPayload);
    this.#assignTrack(request);

    const own = trackOf(request.identifier);
    const source = (!own?.isUsable && own?.identifier) || request.identifier;
    const addresses = urlCache.recall(source) ?? resolveIdentifier(source, cache.records.setValue);
    const ready = Array.isArray(addresses)
      ? this.#openCopies(addresses)
      : addresses.then((resolved) => this.#openCopies(resolved), throwRejected);
    if (Array.isArray(ready)) return this.#findAt(request, ready);
    this.markLoading(request);
    return request.until(ready).then((resolved) => this.#findAt(request, resolved));
  }

  /** Gives the request the track that it has found, with a connection. */
  finish(request: Request, found: Found): Track {
    request.throwIfClosed();
    request.track = this.#core.registrar.register(request, found);
    if (!request.track) throw CANCELLED;
    return request.track;
  }

  resultOf({ track, failures }: Request): LoadResult {
    const connection = track?.adapter?.sound as LoadResult['connection'];
    return { sound: this.#core.api.view(track), connection, failures };
  }

  succeed(request: Request): Promise<LoadResult> {
    const result = this.resultOf(request);
    return request.close(request.explained?.then(() => result) ?? result);
  }

  /** Turns what a step threw into the request's outcome. */
  fail(request: Request, thrown: unknown): Promise<LoadResult> {
    if (request.signal.aborted || thrown === CANCELLED) return request.close();
    const { failures, options } = request;
    const reason = reasonOf(thrown);
    const cause = thrown instanceof RequestError ? thrown.cause : thrown;
    return batch(() => {
      // After loading, the track has already fired `audio-load-error`.
      if (request.isByApp && !request.loading.aborted) this.triggerFailure(request, reason);
      if (options.silenceErrors) return request.close({ ...reason, failures });
      return request.close(Promise.reject(new RequestError(reason, failures, cause)));
    });
  }

  triggerFailure(request: Request, reason: FailureReason): void {
    const { api, cache, events, registrar, settings } = this.#core;
    const { track, failures } = request;
    const [addresses, deferreds] = cache.records.expand(request.identifier);
    // A preload's failure is reported only when its turn to play has come.
    const isPlay = request.intent !== 'load';
    const setGenericError = (key: Key, url = ''): void => {
      const record = cache.records.get(key);
      const generic = { url, connectionKey: GENERIC, ...reason };
      if (!record.errors && !record.track?.isUsable) cache.records.setError(generic, key);
      const hasOwn = failures.some((failure) => settings.keyOf(failure.url) === key);
      if (!hasOwn || record.track?.isUsable) cache.records.setFailure(key, generic, isPlay);
    };
    if (!request.isByApp) failures.forEach((one) => cache.addFailure(one, failures, isPlay));
    for (const { url } of addresses) setGenericError(settings.keyOf(url), settings.absolute(url));
    for (const deferred of deferreds) if (!track?.isUsable) setGenericError(deferred);

    track?.setFailures(failures);
    // A sound whose download has been removed is loaded, yet has nothing left to play from.
    if (track && (!track.isUsable || registrar.hasStaleSource(track)))
      return track.fail(reason, { failures });
    const sound = api.view(track) ?? request.lastTried;
    events.trigger('audio-load-error', { sound, ...reason, failures });
  }

  /** Until the request has loaded, its identifier and its track show as loading. */
  markLoading(request: Request): void {
    if (request.intent === 'preload') return;
    const { records } = this.#core.cache;
    const keys: Key[] = [...records.keysOf(request.identifier), ...[request.track ?? []].flat()];
    const count = (by: number): void =>
      untracked(() => {
        if (request.intent === 'load') this.loads += by;
        for (const key of keys) records.update(key, { loads: (records.get(key).loads ?? 0) + by });
      });
    count(1);
    onAbort(request.loading, () => count(-1));
  }

  concerns(request: Request, identifier: Identifier): boolean {
    const { api, cache } = this.#core;
    if (request.track && request.track === api.find(identifier)) return true;
    const asked = cache.records.keysOf(request.identifier);
    return cache.records.keysOf(identifier).some((key) => asked.includes(key));
  }

  #findAt(request: Request, addresses: Address[]): Found | Promise<Found> {
    const { api, finder, registrar, starts } = this.#core;
    if (request.isByApp)
      starts.earlySeeks.applyTo(request.options, [request.identifier, addresses]);
    this.#addStoredOptions(request, addresses);
    this.#assignTrack(request);
    if (registrar.canReuse(request, request.track, addresses)) {
      // `pre-load` fires all the same, though what a listener changes is not used.
      if (request.isByApp) finder.targetsOf(request, addresses);
      return { addresses };
    }

    this.markLoading(request);
    this.#inherit(request, addresses);
    const isLoaded = (target: Target): boolean =>
      registrar.canReuse(request, request.track ?? api.find(nameOf(target)), addresses);
    return finder
      .search(request, finder.targetsOf(request, addresses), { isLoaded })
      .then((found) => ({ ...found, addresses }));
  }

  /** Under `api: 6`, the Sound is listed and has its metadata as soon as it is requested. */
  #assignTrack(request: Request): void {
    const { api, cache } = this.#core;
    request.throwIfClosed();
    const before = request.track;
    const track = (request.track = api.provide(request.identifier));
    // Drop the placeholder Sound of a promise whose URL turns out to have one.
    if (before && before !== track && !before.urls.length) cache.remove(before);
    if (!track || track.adapter) return;
    cache.add(track);
    if (track.firstUrl) cache.link(track, track.firstUrl);
    track.mergeOptions(request.options);
    track.mergeMetadata(request.options.metadata);
    request.throwIfClosed();
  }

  #openCopies(addresses: Address[]): Address[] | Promise<Address[]> {
    return this.#core.finder.openCopies(addresses)?.then(() => addresses) ?? addresses;
  }

  #addStoredOptions({ intent, options, track }: Request, addresses: Address[]): void {
    const copy = addresses.map(({ url }) => this.#core.extensions.copies?.find(url)).find(Boolean);
    if (!copy) return;
    const { parts } = copy.optionsFor({ parts: options.parts ?? track?.options.parts });
    if (parts) options.parts = parts;
    if (intent === 'preload') return;
    const { chapters = track?.options.chapters, transcript = track?.options.transcript } = options;
    const metadata = { ...track?.metadata, ...options.metadata };
    Object.assign(
      options,
      copy.optionsFor({ chapters, transcript, metadata, ...(parts && { parts }) }),
    );
  }

  /** A new connection inherits its track's options and start position. */
  #inherit(request: Request, addresses: Address[]): void {
    const { options, track } = request;
    const inherited = { ...track?.inheritedOptions, useConnections: undefined };
    for (const [name, value] of Object.entries(inherited)) {
      if (value !== undefined) (options as Record<string, unknown>)[name] ??= value;
    }
    const urls = addresses.map(({ url }) => url);
    request.start = this.#core.starts.startOf(urls, track, { ...options, position: undefined });
  }
}
