import type { TrackCache } from '../cache/track-cache';
import { environment } from '../engine/environment';
import type { Events } from '../events';
import { urlKey } from '../formats/url-key';
import type { Settings } from '../settings/settings';
import type { ConnectionContext, Levels } from '../track/connection';
import type { Track, TrackDelegate } from '../track/track';
import type { Fields, Metadata } from '../track/types';
import { nextMicrotask, onAbort } from '../utils/async';
import { untracked } from '../utils/tracking';
import type { Connection } from '../versions/types';
import { Attempt, type AttemptContext } from './attempt';
import { nameOf, xhrFor, type Target } from './plan';
import type { Request } from './request';

interface Collaborators {
  autoplay: { readonly hasPlayed: boolean };
  cache: TrackCache;
  events: Events;
  manager: TrackDelegate;
  mixer: { levelsOf(track: Track | undefined): Levels };
  playback: { readonly current: Track | undefined; attemptBlocked(): void };
  registrar: Pick<ConnectionContext, 'renew'>;
  settings: Settings;
  speech: ConnectionContext['speech'];
}

/** Limits on background loads, which leave a play some of six sockets and ten elements. */
const MAX_FROM_ONE_HOST = 3;
const MAX_AT_ONCE = 6;

const isUrgent = ({ intent }: Request): boolean => intent === 'play' || intent === 'move';

/** Share only if the URL and `xhr` are identical, since a newer token must be sent. */
function canShare(attempt: Attempt, request: Request, target: Target, address: string): boolean {
  const { track, options } = attempt.askedBy;
  const { xhr = options.xhr } = request.options;
  return (
    attempt.isOpen &&
    track === request.track &&
    attempt.address === address &&
    attempt.target.copy?.url === target.copy?.url &&
    attempt.target.isMislabelled === target.isMislabelled &&
    nameOf(attempt.target) === nameOf(target) &&
    JSON.stringify(xhrFor(target, xhr)) === JSON.stringify(xhrFor(attempt.target, options.xhr))
  );
}

/** Runs attempts. Requests for one URL and connection share one, and loads are queued. */
export class Scheduler implements AttemptContext {
  readonly #core: Collaborators;
  /** The oldest first. */
  readonly #all = new Set<Attempt>();

  constructor(core: Collaborators) {
    this.#core = core;
    core.events.on('levels-changed', () => this.prime());
  }

  get connectionContext(): ConnectionContext {
    const { playback, registrar, settings, speech } = this.#core;
    const { pool, owner, keyOf, debug, retry } = settings;
    const isCurrent = (connection: object): boolean =>
      untracked(() => connection === playback.current?.adapter?.sound);
    return {
      pool,
      owner,
      keyOf,
      debug,
      retry,
      speech,
      isCurrent,
      renew: (connection, reason) => registrar.renew(connection, reason),
      crossOrigin: settings.config.crossOrigin,
    };
  }

  blocked(track: Track, fields: Fields): void {
    this.#core.playback.attemptBlocked();
    this.#core.manager.report(track, 'audio-blocked', fields);
  }

  levelsOf(track: Track | undefined): Levels {
    return this.#core.mixer.levelsOf(track);
  }

  metadataFor({ track, identifier, options }: Request, target: Target): Metadata | undefined {
    const urls = [nameOf(target), target.given, identifier];
    const known = track?.metadata ?? this.#core.cache.records.metadataOf(urls);
    return Object.keys(options.metadata ?? {}).length ? { ...known, ...options.metadata } : known;
  }

  /** Whether the browser may be deferring loads, in which case timeouts must not count. */
  isDeferred(request: Request): boolean {
    // A hidden page that has played before still loads what it is about to play.
    return environment.isHidden() && !(isUrgent(request) && this.#core.autoplay.hasPlayed);
  }

  /** The request shares the attempt until `signal` aborts. A hedge may exceed the limit by one. */
  join(
    request: Request,
    target: Target,
    connection: Connection,
    signal: AbortSignal,
    isHedge: boolean,
  ): Attempt {
    const address = urlKey(target.url);
    const shared = [...this.#all].find(
      (one) => one.connection === connection && canShare(one, request, target, address),
    );
    const attempt = shared ?? new Attempt(request, target, connection, this);
    this.#all.add(attempt);
    attempt.requests.add(request);
    if (!shared) void attempt.outcome.then(() => this.#startNext());
    if (attempt.stage !== 'waiting') attempt.prime();
    else if (isUrgent(request) || hasRoom(attempt, this.#loads, +isHedge)) attempt.start();
    onAbort(signal, () => this.#leave(attempt, request));
    return attempt;
  }

  /** Primes again the attempts that a play waits for: after a gesture, or at a new volume. */
  prime(): void {
    for (const attempt of this.#all) if (attempt.play) attempt.prime();
  }

  get #loads(): Attempt[] {
    return [...this.#all].filter((attempt) => attempt.stage === 'loading' && !attempt.play);
  }

  #startNext(): void {
    const loads = this.#loads;
    [...this.#all]
      .find((next) => next.stage === 'waiting' && next.requests.size && hasRoom(next, loads))
      ?.start();
  }

  #leave(attempt: Attempt, request: Request): void {
    attempt.requests.delete(request);
    attempt.prime();
    // Wait a microtask: a superseding play may be about to ask for the same URL.
    nextMicrotask(() => {
      if (!attempt.requests.size && this.#all.delete(attempt)) attempt.abandon();
    });
  }
}

function hasRoom({ origin }: Attempt, loads: Attempt[], extra = 0): boolean {
  const fromHost = loads.filter((other) => other.origin === origin);
  return loads.length < MAX_AT_ONCE + extra && fromHost.length < MAX_FROM_ONE_HOST + extra;
}
