import { originOf, urlKey } from '../formats/url-key';
import { onAbort } from '../utils/async';
import { Attempt, type AttemptHost } from './attempt';
import type { Target } from './plan';
import type { Request } from './request';
import type { Settings } from './settings';
import type { Connection } from './types';

/** Loads that nobody is waiting to hear leave a host's six sockets, and the ten elements, room for a play. */
const MOST_FROM_ONE_HOST = 3;
const MOST_AT_ONCE = 6;

/** The attempts in flight. Requests for one URL on one connection share one, and loads take turns. */
export class Attempts {
  readonly #settings: Settings;
  readonly #host: AttemptHost;
  readonly #byKey = new Map<string, Attempt[]>();
  readonly #waiting = new Set<Attempt>();
  readonly #running = new Set<Attempt>();

  constructor(settings: Settings, host: AttemptHost) {
    this.#settings = settings;
    this.#host = host;
  }

  /** The request is part of the attempt until `signal` aborts. A hedge may take one place more than the limit. */
  join(
    request: Request,
    target: Target,
    connection: Connection,
    signal: AbortSignal,
    isHedge: boolean,
  ): Attempt {
    const key = this.#settings.keyOf(target.url);
    const others = this.#byKey.get(key) ?? [];
    let attempt = others.find((other) => canShare(other, request, target, connection));
    if (!attempt) {
      attempt = new Attempt(request, target, connection, this.#host);
      this.#byKey.set(key, [...others, attempt]);
      this.#waiting.add(attempt);
    }
    attempt.requests.add(request);
    if (attempt.stage !== 'waiting') attempt.prime();
    else if (request.intent !== 'load' || this.#hasRoom(attempt, +isHedge)) this.#start(attempt);
    onAbort(signal, () => this.#leave(attempt, request, key));
    return attempt;
  }

  /** Starts again those that a play waits for: after a gesture, or at another volume. */
  prime(): void {
    for (const attempt of this.#running) if (attempt.play) attempt.prime();
  }

  #hasRoom({ target }: Attempt, extra = 0): boolean {
    const host = originOf(target.url);
    const loads = [...this.#running].filter((attempt) => !attempt.play);
    const fromHost = loads.filter((attempt) => originOf(attempt.target.url) === host);
    return loads.length < MOST_AT_ONCE + extra && fromHost.length < MOST_FROM_ONE_HOST + extra;
  }

  #start(attempt: Attempt): void {
    this.#waiting.delete(attempt);
    this.#running.add(attempt);
    void attempt.outcome.then(() => this.#finish(attempt));
    attempt.start();
  }

  #finish(attempt: Attempt): void {
    if (!this.#running.delete(attempt)) return;
    for (const next of this.#waiting) {
      if (this.#running.size > MOST_AT_ONCE) return;
      if (next.requests.size && this.#hasRoom(next)) return this.#start(next);
    }
  }

  #leave(attempt: Attempt, request: Request, key: string): void {
    attempt.requests.delete(request);
    attempt.prime();
    // A play that supersedes another may be about to ask for the same URL.
    queueMicrotask(() => {
      if (attempt.requests.size) return;
      const others = this.#byKey.get(key)?.filter((other) => other !== attempt) ?? [];
      if (others.length) this.#byKey.set(key, others);
      else this.#byKey.delete(key);
      this.#waiting.delete(attempt);
      attempt.abandon();
      this.#finish(attempt);
    });
  }
}

function canShare(
  attempt: Attempt,
  request: Request,
  target: Target,
  connection: Connection,
): boolean {
  const isOpen = attempt.stage !== 'over' && attempt.stage !== 'taken';
  // The newest call's token or signature must go with the request.
  const isSameRequest =
    urlKey(attempt.target.url) === urlKey(target.url) &&
    attempt.target.isMislabelled === target.isMislabelled;
  const { track, options } = attempt.askedBy;
  const { xhr = options.xhr } = request.options;
  const hasSameToken = JSON.stringify(xhr) === JSON.stringify(options.xhr);
  const isSameWay = attempt.connection === connection && track === request.track;
  return isOpen && isSameRequest && hasSameToken && isSameWay;
}
