import { environment } from '../engine/environment';
import { errorText } from '../formats/error-text';
import { resolveIdentifier, type Address, type Identifier } from '../formats/identifier';
import { trackOf, type Track } from '../track/track';
import type { LoadOptions } from '../track/types';
import { onAbort } from '../utils/async';
import { batch } from '../utils/emitter';
import { holdTests } from '../utils/test-waiter';
import { untracked } from '../utils/tracking';
import type { Found } from './adopt';
import type { Key } from './entries';
import { GENERIC, LoadError } from './failure';
import type { Parts } from './parts';
import { CALLED_OFF, Request, type Intent } from './request';
import { canReuse } from './reuse';
import { search, targetsOf } from './search';
import type { LoadResult } from './types';

/** The steps that take a request from its identifier to a connection. The service's tasks run them. */
export class Loader {
  /** Those that are still open. */
  readonly requests = new Set<Request>();
  /** While there is one, requests wait for it: a part that bears on them is still on its way. */
  startup: Promise<unknown> | undefined;
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  open(identifier: Identifier, options: LoadOptions | undefined, intent: Intent): Request {
    const { config, lifetime } = this.#parts.settings;
    const silenceErrors = options?.silenceErrors ?? config.silenceErrors;
    const metadata = options?.metadata ?? {};
    const full = { ...options, metadata, ...(silenceErrors && { silenceErrors }) };
    const request = new Request(identifier, full, intent, lifetime);
    this.requests.add(request);
    onAbort(request.signal, () => this.requests.delete(request));
    if (!environment.isBrowser) void request.close();
    return request;
  }

  /** Learns the request's URLs. This stays synchronous unless something has to be awaited. */
  resolve(request: Request): Address[] | Promise<Address[]> {
    return untracked(() => {
      const { announce, cache, urlCache } = this.#parts;
      request.throwIfClosed();
      holdTests(request.settled.promise);
      announce('new-load-request', request.news);
      this.#assignTrack(request);

      const own = trackOf(request.identifier);
      const source = (!own?.isUsable && own?.identifier) || request.identifier;
      const addresses =
        urlCache.recall(source) ?? resolveIdentifier(source, cache.entries.noteValue);
      if (Array.isArray(addresses) && !this.startup) return addresses;
      this.markLoading(request);
      return request.until(Promise.all([addresses, this.startup]).then(([resolved]) => resolved));
    });
  }

  /** Finds the request's track if that is loaded, and fit for what the request asks. */
  findCached(request: Request, addresses: Address[]): Found | undefined {
    return untracked(() => {
      this.#assignTrack(request);
      return canReuse(this.#parts, request, request.track, addresses) ? { addresses } : undefined;
    });
  }

  /** Tries each URL on each connection, until one is ready. */
  async race(request: Request, addresses: Address[]): Promise<Found> {
    const parts = this.#parts;
    const isLoaded = ({ url }: Address): boolean =>
      canReuse(parts, request, request.track ?? parts.api.find(url), addresses);
    const found = await untracked(() => {
      this.markLoading(request);
      this.#inherit(request, addresses);
      return search(parts, request, targetsOf(parts, request, addresses), { isLoaded });
    });
    return { ...found, addresses };
  }

  resultOf({ track, failures }: Request): LoadResult {
    return untracked(() => {
      const connection = track?.adapter?.sound as LoadResult['connection'];
      return { sound: this.#parts.api.view(track), connection, failures };
    });
  }

  succeed(request: Request): Promise<LoadResult> {
    const result = this.resultOf(request);
    return request.close(request.explained?.then(() => result) ?? result);
  }

  /** Turns what a step threw into the request's outcome. */
  fail(request: Request, thrown: unknown): Promise<LoadResult> {
    if (request.signal.aborted || thrown === CALLED_OFF) return request.close();
    const { failures, options } = request;
    const error = errorText(thrown);
    const cause = thrown instanceof LoadError ? undefined : thrown;
    return batch(() => {
      // Once it has loaded, its track has told of the failure.
      if (!request.loading.aborted) this.#announceFailure(request, error);
      if (options.silenceErrors) return request.close({ error, failures });
      return request.close(Promise.reject(new LoadError(error, failures, cause)));
    });
  }

  /** Until the request has loaded, its identifier and its track show as loading. */
  markLoading(request: Request): void {
    const { entries } = this.#parts.cache;
    const keys: Key[] = [...entries.keysOf(request.identifier), ...[request.track ?? []].flat()];
    const count = (by: number): void =>
      untracked(() => {
        for (const key of keys) entries.update(key, { loads: (entries.get(key).loads ?? 0) + by });
      });
    count(1);
    onAbort(request.loading, () => count(-1));
  }

  /** Whether the request is for the same audio as the identifier. */
  concerns(request: Request, identifier: Identifier): boolean {
    const { api, cache } = this.#parts;
    if (request.track && request.track === api.find(identifier)) return true;
    const asked = cache.entries.keysOf(request.identifier);
    return cache.entries.keysOf(identifier).some((key) => asked.includes(key));
  }

  /** A lasting Sound is listed, and has the request's metadata, from the moment that it is asked for. */
  #assignTrack(request: Request): void {
    const { api, cache } = this.#parts;
    request.throwIfClosed();
    const before = request.track;
    const track = (request.track = api.provide(request.identifier));
    // A promise's own Sound gives way to the one that its URL turns out to have.
    if (before && before !== track && !before.urls.length) cache.remove(before);
    if (!track || track.adapter) return;
    cache.add(track);
    if (track.firstUrl) cache.link(track, track.firstUrl);
    track.noteOptions(request.options);
    track.mergeMetadata(request.options.metadata);
    request.throwIfClosed();
  }

  /** A new connection has the options that its track had, and begins where the audio should go on. */
  #inherit(request: Request, addresses: Address[]): void {
    const { options, track } = request;
    const inherited = { ...track?.inheritedOptions, useConnections: undefined };
    for (const [name, value] of Object.entries(inherited)) {
      if (value !== undefined) (options as Record<string, unknown>)[name] ??= value;
    }
    const remembered = this.#parts.places?.find(addresses.map(({ url }) => url));
    request.start = remembered ?? (request.isQueued ? undefined : placeOf(track));
  }

  #announceFailure(request: Request, error: string): void {
    const { announce, api, cache, settings } = this.#parts;
    const { track, failures } = request;
    const [addresses, deferreds] = cache.entries.expand(request.identifier);
    const blame = (key: Key, url = ''): void => {
      const entry = cache.entries.get(key);
      if (!entry.errors && !entry.track?.isUsable)
        cache.entries.noteError({ url, connectionKey: GENERIC, error }, key);
    };
    for (const { url } of addresses) blame(settings.keyOf(url), settings.absolute(url));
    for (const deferred of deferreds) if (!track?.isUsable) blame(deferred);

    track?.noteFailures(failures);
    if (track && !track.isUsable) track.fail(error, { failures });
    else
      announce('audio-load-error', {
        sound: api.view(track) ?? request.lastTried,
        error,
        failures,
      });
  }
}

/** Where another connection should take a track up. Live audio has no such place. */
export function placeOf(track: Track | undefined): number | undefined {
  return track?.adapter?.sound.isLive ? undefined : track?.position;
}
