import { after, childOf, onAbort } from '../utils/async';
import { hedgeAfter } from '../config';
import type { Announce, LoadRequest } from '../event-map';
import { errorText } from '../formats/error-text';
import { resolveIdentifier, type Address } from '../formats/identifier';
import { StereoUrl } from '../formats/stereo-url';
import { baseUrl } from '../platform';
import { coreOf } from '../sound/core';
import type { SoundHost } from '../sound/roles';
import type { Connection, Sound, StereoConfig } from '../types';
import { Attempts } from './attempts';
import type { ConnectionLoader } from './connections';
import type { Entry } from './entries';
import { GENERIC, mainFailure } from './failure';
import { plan, type Target } from './plan';
import { Race } from './race';
import type { Request } from './request';
import type { SoundCache } from './sound-cache';
import { turns } from './turns';
import { welcome } from './welcome';

const LOADS_AT_ONCE = 6;
/** How long a result waits for the causes of its failures. The sound does not wait at all. */
const EXPLANATION_WAIT = 500;

export interface Surroundings {
  host: SoundHost & { config: StereoConfig };
  cache: SoundCache;
  connections: ConnectionLoader;
  lifetime: AbortSignal;
  announce: Announce;
  isMobile(): boolean;
  /** A cached sound has lost its place to a new one of the same URL. */
  displaced(sound: Sound): void;
}

export const toStereoUrls = (addresses: Address[]): StereoUrl[] =>
  addresses.map(({ url, mimeType }) => new StereoUrl(url, mimeType, baseUrl()));

/** Takes a request from its identifier to a cached Sound. */
export class Loader {
  readonly attempts: Attempts;
  readonly #around: Surroundings;
  readonly #inTurn = turns(LOADS_AT_ONCE);
  /** While set, requests wait for it: a part that listens to `pre-load` is still on its way. */
  startup: Promise<unknown> | undefined;

  constructor(around: Surroundings) {
    this.#around = around;
    this.attempts = new Attempts(around.host);
  }

  run(request: Request, ready: (sound: Sound) => void): void {
    const { announce, cache, connections, lifetime } = this.#around;
    const { identifier, options, signal, mirrorOrder: search } = request;
    lifetime.addEventListener('abort', () => request.cancel(), { signal });
    if (lifetime.aborted) return request.cancel();
    if (!search) announce('new-load-request', this.#news(request));

    const refuse = (cause: unknown): void =>
      this.#fail(request, errorText(cause), undefined, cause);
    const proceed = (addresses: Address[]): void => {
      if (!signal.aborted)
        this.#load(request, addresses, connections.choose(options.useConnections), ready);
    };
    try {
      const addresses = resolveIdentifier(identifier, cache.entries.note);
      if (Array.isArray(addresses) && !this.startup) return proceed(addresses);
      if (!search) this.#markLoading(request, cache.entries.of(identifier));
      Promise.all([addresses, this.startup])
        .then(([resolved]) => proceed(resolved))
        .catch(refuse);
    } catch (cause) {
      refuse(cause);
    }
  }

  #news({ loaded, identifier, options }: Request): LoadRequest {
    return { loadPromise: loaded.promise, urlsOrPromise: identifier, options };
  }

  #markLoading(request: Request, entries: Entry[]): void {
    const count = (by: number): void =>
      entries.forEach((entry) => entry.change({ loads: entry.loads + by }));
    count(1);
    onAbort(request.loading, () => count(-1));
  }

  #load(
    request: Request,
    addresses: Address[],
    connections: Connection[],
    ready: (sound: Sound) => void,
  ): void {
    const { announce, cache, host, lifetime } = this.#around;
    const { entries } = cache;
    const search = request.mirrorOrder;
    const usable = (sound?: Sound): Sound | undefined =>
      search || !sound || coreOf(sound).state.isErrored ? undefined : sound;
    const accept = (sound: Sound, target?: Target, tried: Target[] = []): void => {
      const displaced = welcome(cache, request, sound, target, tried);
      if (displaced) this.#around.displaced(displaced);
      request.take(sound);
      if (!search) announce('sound-ready', { sound });
      if (!request.signal.aborted) ready(sound);
      cache.watchers.forEach((watcher) => watcher());
    };

    const cached = usable(cache.best(addresses.map(({ url }) => entries.ofUrl(url))));
    if (cached) return accept(cached);
    if (!search) this.#markLoading(request, entries.of(request.identifier));

    const urls = Object.assign(toStereoUrls(addresses), this.#news(request));
    const given = new Map(urls.map((url) => [url, url.url]));
    announce('pre-load', urls);
    const { xhr } = request.options;
    const targets = Array.from(urls, (one): Target => {
      const { url, mimeType } = given.has(one)
        ? one
        : toStereoUrls([{ url: one.url ?? String(one), mimeType: one.mimeType }])[0]!;
      return { url, mimeType, given: given.get(one) ?? url, via: [], xhr };
    });

    let lastTried: Sound | undefined;
    const turn = childOf(request.signal);
    const race = new Race({
      signal: request.signal,
      lifetime,
      hedgeAfter: hedgeAfter(host.config),
      isForPlaying: request.isForPlaying,
      order: search,
      plan: (found) => plan(found, connections, this.#around.isMobile()),
      cached: ({ url }) => usable(entries.ofUrl(url).sound),
      join: (target, connection, claim) =>
        this.attempts.join(entries.keyOf(target.url), target, connection, request.options, claim),
      leave: (sound, claim) => this.attempts.leave(sound, claim),
      failed: (failure, sound) => {
        lastTried = sound ?? lastTried;
        if (!request.failures.includes(failure)) request.failures.push(failure);
        const entry = entries.ofUrl(failure.url);
        if (!usable(entry.sound) && !search) cache.noteError(entry, failure);
        host.debug('failed', failure);
      },
      slow: () => turn.abort(),
      won: (sound, target) => {
        if (race.inquiries.length) {
          const patience = new Promise<void>((resolve) =>
            after(EXPLANATION_WAIT, lifetime, resolve),
          );
          request.explained = Promise.race([Promise.all(race.inquiries), patience]);
        }
        accept(sound, target, race.targets);
      },
      lost: () =>
        this.#fail(
          request,
          mainFailure(request.failures)?.error ?? 'The identifier has no URL to play',
          lastTried,
        ),
    });
    const start = (): void => {
      try {
        race.start(targets);
      } catch (cause) {
        this.#fail(request, errorText(cause), undefined, cause);
      }
    };
    if (request.isForPlaying || search) start();
    else this.#inTurn(turn.signal, start);
  }

  #fail(
    request: Request,
    error: string,

    sound?: Sound,
    cause?: unknown,
  ): void {
    if (request.signal.aborted) return;
    const { announce, cache } = this.#around;
    const search = request.mirrorOrder;
    for (const entry of search ? [] : cache.entries.of(request.identifier)) {
      if (!entry.errors && !entry.sound) cache.noteError(entry, { connectionKey: GENERIC, error });
    }
    request.fail(error, cause);
    if (!search) announce('audio-load-error', { sound, error, failures: request.failures });
  }
}
