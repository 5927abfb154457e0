import type { TrackCache } from '../cache/track-cache';
import { TIMED_OUT } from '../engine/reasons';
import type { Retries } from '../engine/retry';
import type { Events } from '../events';
import { reasonIn, type FailureReason } from '../formats/failure-reason';
import { resolveIdentifier, type Address, type Deferred } from '../formats/identifier';
import type { Finder, Search } from '../loading/finder';
import { rotate, sourceOf, type Target } from '../loading/plan';
import type { Registrar } from '../loading/registrar';
import { Request } from '../loading/request';
import type { Settings } from '../settings/settings';
import { failureOf, mainFailure } from '../track/failure';
import { isPlaying } from '../track/status';
import type { Track } from '../track/track';
import type { Failure } from '../track/types';
import { childController, ignore, onAbort } from '../utils/async';
import { batch } from '../utils/emitter';
import type { Api } from '../versions/api';

/** A mirror that can only start over is used if at most this many ms would be repeated. */
const MAX_REPEATED = 2000;

export interface Collaborators {
  api: Api;
  cache: TrackCache;
  events: Events;
  finder: Pick<Finder, 'openCopies' | 'search' | 'storedTargetsOf' | 'targetsOf'>;
  registrar: Pick<Registrar, 'attach' | 'originOf' | 'targetOf'>;
  settings: Settings;
}

/** What a track's outages have shown since the listener last played it. */
export interface History {
  readonly searches: Retries;
  /** The sources whose content would only fail again. */
  readonly faulty: Set<string>;
}

/** Whether the track has a stored copy that it is not playing, and that has not failed it. */
export function hasUnusedCopy(
  { finder, registrar }: Collaborators,
  track: Track,
  { faulty }: History,
): boolean {
  const own = registrar.originOf(track)?.target.copy?.url;
  const stored = finder.storedTargetsOf(track.urls.map((url) => ({ url }))).map(sourceOf);
  return stored.some((source) => source !== own && !faulty.has(source));
}

/** Handles one outage of one track: finds a mirror, or gives up in time. */
export class Failover {
  readonly track: Track;
  reason: FailureReason | undefined;
  readonly #core: Collaborators;
  readonly #history: History;
  readonly #controller: AbortController;
  /** Aborts when a mirror takes over, or a new search replaces this one. */
  #search: AbortController | undefined;
  /** Starts the latest search over, in case it is waiting for the network or its backoff. */
  #searchAgain = (): unknown => this.keepSearching();
  #failures: Failure[] = [];
  #isOverdue = false;

  constructor(core: Collaborators, track: Track, history: History) {
    this.track = track;
    this.#core = core;
    this.#history = history;
    this.#controller = childController(core.settings.lifetime);
    history.searches.dropped();
    history.searches.giveUpLater(!!track.adapter?.sound.isLive, this.signal, () => {
      this.#isOverdue = true;
      this.giveUpIfDue();
    });
    core.events.on('copies-changed', this.useStoredCopy);
    onAbort(this.signal, () => core.events.off('copies-changed', this.useStoredCopy));
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get hasSearched(): boolean {
    return !!this.#search;
  }

  end(): void {
    this.#controller.abort();
  }

  /** Tries a stored copy at once, without waiting for the URL to prove slow. */
  readonly useStoredCopy = (): void => {
    if (!hasUnusedCopy(this.#core, this.track, this.#history)) return;
    this.#history.searches.reset();
    this.#searchAgain();
  };

  /** Never give up while buffered audio is still playing. */
  giveUpIfDue(): void {
    if (this.#isOverdue && !this.track.isAudible) this.#giveUp('Gave up reconnecting: ');
  }

  /** Searches until a mirror takes over. With a `reason`, the track's own URL is tried too. */
  keepSearching(reason?: FailureReason): void {
    if (this.#search && !this.#search.signal.aborted && !reason) return;
    this.reason = reason ?? this.reason;
    this.#searchAgain = () => {
      const signal = this.#newSearch();
      return this.#history.searches.repeat(signal, () => this.#findMirror(signal, !!reason));
    };
    this.#searchAgain();
  }

  /** Tries each source once, and then gives up. `isFaulty` rules out the track's own. */
  async searchOnce(reason: FailureReason, isFaulty: boolean): Promise<void> {
    const { faulty, searches } = this.#history;
    const signal = this.#newSearch();
    this.reason = reason;
    this.#searchAgain = () => this.searchOnce(reason, false);
    if (isFaulty) faulty.add(this.#ownSource);
    if (isPlaying(this.track.activity) && searches.isOffline) await searches.whenOnline(signal);
    await this.#findMirror(signal, true);
    if (!signal.aborted) this.#giveUp('');
  }

  get #ownSource(): string {
    const target = this.#core.registrar.targetOf(this.track);
    return target.copy || target.resolved ? sourceOf(target) : this.track.adapter!.sound.url;
  }

  #newSearch(): AbortSignal {
    this.#search?.abort();
    return (this.#search = childController(this.signal)).signal;
  }

  async #findMirror(signal: AbortSignal, includesOwn: boolean): Promise<void> {
    const { track } = this;
    const { sound, capabilities } = track.adapter!;
    const options = {
      ...track.inheritedOptions,
      metadata: {},
      ...(sound.isLive && { live: true }),
    };
    const request = new Request(track.identifier ?? sound.url, options, 'move', signal, track);
    request.start = track.place;
    // Cache the URLs that a function returns now only if one of them plays.
    const values = new Map<Deferred, unknown>();
    try {
      const given = resolveIdentifier(request.identifier, (key, value) => values.set(key, value));
      const addresses = await request.until(Promise.resolve(given));
      await request.until(Promise.resolve(this.#core.finder.openCopies(addresses)));
      const found = await this.#race(request, addresses, includesOwn);
      if (!found) return;
      if (this.#wouldRepeat(found)) {
        this.#history.faulty.add(sourceOf(found.target));
        void request.close();
        return await this.#findMirror(signal, includesOwn);
      }
      const mirror = found.attempt!.capabilities.reconnection;
      const handover = includesOwn ? undefined : capabilities.reconnection?.whenReplaceable(mirror);
      await request.until(Promise.resolve(handover));
      request.throwIfClosed();
      batch(() => {
        this.#switchTo(found, request, addresses, values);
        if (this.#search?.signal === signal) this.#search.abort();
      });
    } catch {
      if (request.failures.length) this.#failures = request.failures;
    } finally {
      request.close().catch(ignore);
    }
  }

  /** Gives nothing if there is no source that is worth trying. */
  #race(request: Request, addresses: Address[], includesOwn: boolean): Promise<Search> | undefined {
    const { finder, registrar, settings } = this.#core;
    const own = this.#ownSource;
    const listed = registrar.originOf(this.track)?.listed ?? [];
    const isWorthTrying = (source: string): boolean =>
      !this.#history.faulty.has(source) && (includesOwn || source !== own);
    const isAlone =
      !listed.length &&
      !hasUnusedCopy(this.#core, this.track, this.#history) &&
      addresses.every(({ url }) => settings.absolute(url) === own);
    if (isAlone && !isWorthTrying(own)) return undefined;

    const order = (found: Target[]): Target[] =>
      [...rotate(found, own), ...rotate(listed, own)].filter((one) => isWorthTrying(sourceOf(one)));
    return finder.search(request, finder.targetsOf(request, addresses), { order, reason: 'retry' });
  }

  /** A host without ranges could only start over, and repeat what has been played. */
  #wouldRepeat({ attempt }: Search): boolean {
    const lacksRanges = attempt!.capabilities.media?.isSeekable === false;
    return lacksRanges && (this.track.place ?? 0) > MAX_REPEATED;
  }

  #switchTo(
    found: Search,
    request: Request,
    addresses: Address[],
    values: Map<Deferred, unknown>,
  ): void {
    const { api, cache, registrar } = this.#core;
    const { track } = this;
    track.drop();
    registrar.attach(found, track);
    found.attempt!.flushEvents(track);
    for (const [key, value] of values) cache.records.setValue(key, value);
    if (values.size && !api.find(request.identifier)) cache.link(track, addresses[0]!.url);
    request.finishLoading({ sound: api.view(track), failures: request.failures });
  }

  #giveUp(preface: string): void {
    const { sound, capabilities, name } = this.track.adapter!;
    const cause = this.reason ?? capabilities.reconnection?.cause ?? TIMED_OUT;
    const own = { ...failureOf(sound, cause), url: name };
    const others = this.#failures;
    const failures = others.some((failure) => failure.url === own.url) ? others : [own, ...others];
    const main = reasonIn(mainFailure(failures)!);
    this.track.giveUp({ ...main, error: preface + main.error }, failures);
  }
}
