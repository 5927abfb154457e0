import { urlKey } from '../formats/url-key';
import { onAbort } from '../utils/async';
import { Attempt, type AttemptHost } from './attempt';
import type { Target } from './plan';
import type { Request } from './request';
import type { Connection } from './types';

/** Loads that nobody is waiting to hear leave a host's six sockets, and the ten elements, room for a play. */
const MOST_FROM_ONE_HOST = 3;
const MOST_AT_ONCE = 6;

/** The newest call's token or signature must go with the request, so only the very same one is shared. */
function canShare(attempt: Attempt, request: Request, target: Target, address: string): boolean {
  const { track, options } = attempt.askedBy;
  const { xhr = options.xhr } = request.options;
  return (
    attempt.isOpen &&
    track === request.track &&
    attempt.address === address &&
    attempt.target.isMislabelled === target.isMislabelled &&
    JSON.stringify(xhr) === JSON.stringify(options.xhr)
  );
}

/** The attempts in flight. Requests for one URL on one connection share one, and loads take turns. */
export class Attempts {
  readonly #host: AttemptHost;
  /** The oldest first. */
  readonly #all = new Set<Attempt>();

  constructor(host: AttemptHost) {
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
    const address = urlKey(target.url);
    const shared = [...this.#all].find(
      (one) => one.connection === connection && canShare(one, request, target, address),
    );
    const attempt = shared ?? new Attempt(request, target, connection, this.#host);
    this.#all.add(attempt);
    attempt.requests.add(request);
    if (!shared) void attempt.outcome.then(() => this.#startNext());
    if (attempt.stage !== 'waiting') attempt.prime();
    else if (request.intent !== 'load' || hasRoom(attempt, this.#loads, +isHedge)) attempt.start();
    onAbort(signal, () => this.#leave(attempt, request));
    return attempt;
  }

  /** Starts again those that a play waits for: after a gesture, or at another volume. */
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
    // A play that supersedes another may be about to ask for the same URL.
    queueMicrotask(() => {
      if (!attempt.requests.size && this.#all.delete(attempt)) attempt.abandon();
    });
  }
}

function hasRoom({ origin }: Attempt, loads: Attempt[], extra = 0): boolean {
  const fromHost = loads.filter((other) => other.origin === origin);
  return loads.length < MOST_AT_ONCE + extra && fromHost.length < MOST_FROM_ONE_HOST + extra;
}
