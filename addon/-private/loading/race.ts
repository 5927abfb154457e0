import { isBuiltIn } from '../connections/element-sound';
import { environment } from '../engine/environment';
import { unresolved, unsupported } from '../engine/reasons';
import { setPausableTimer } from '../engine/timers';
import { UNSUPPORTED } from '../formats/error-text';
import { causeIn, type FailureReason } from '../formats/failure-reason';
import { isStationList } from '../formats/mime-types';
import { isBareName } from '../formats/url-key';
import type { Settings } from '../settings/settings';
import { GENERIC } from '../track/failure';
import type { Failure } from '../track/types';
import { childController, withResolvers } from '../utils/async';
import type { Connection } from '../versions/types';
import type { Attempt } from './attempt';
import { inspect } from './inspect';
import { connectionKeyOf, nameOf, shoutcastStream, xhrFor, type Step, type Target } from './plan';
import type { Request } from './request';

/** A URL that has responded gets this many times `hedgeAfter` before the next one starts. */
const RESPONDED_HEDGE_FACTOR = 3;
/** Lists that name lists could otherwise multiply without end. */
const MAX_TARGETS = 300;

export interface RaceRules {
  /** Orders, and may thin out, each batch of URLs that is found. */
  order?: (found: Target[]) => Target[];
  plan(targets: Target[]): Step[];
  isLoaded?(target: Target): boolean;
  join(target: Target, connection: Connection, signal: AbortSignal, isHedge: boolean): Attempt;
  /** Whether the browser is deferring the request's loads, as in a hidden page. */
  isDeferred(): boolean;
  /** Called for each failure, and again when its cause is known better. */
  failed(failure: Failure): void;
}

/** Gives more targets, once there is no other step to begin.  */
export type MoreTargets = () => Target[] | Promise<Target[]>;

export interface Winner {
  target: Target;
  /** Missing when a loaded track won. */
  attempt?: Attempt;
}

/** Tries steps in order until one is ready. A slow one does not hold up the next URL. */
export class Race {
  readonly targets: Target[] = [];
  /** Each settles when a failure's cause has been looked up. */
  readonly inspections: Promise<void>[] = [];
  lastFailed: Attempt | undefined;
  readonly #request: Request;
  readonly #rules: RaceRules;
  readonly #settings: Settings;
  readonly #run: AbortController;
  readonly #winner = withResolvers<Winner | undefined>();
  /** The targets being tried or read. Aborting a controller leaves that attempt. */
  readonly #running = new Map<Target, AbortController>();
  /** The URLs that have been inspected, and any fault that was found. */
  readonly #inspected = new Map<string, FailureReason | undefined>();
  #queue: Step[] = [];
  #more: MoreTargets | undefined;
  /** How many inspections, or calls of `#more`, may yet add steps. */
  #openQuestions = 0;
  #hedge: AbortController | undefined;

  constructor(request: Request, settings: Settings, rules: RaceRules) {
    this.#request = request;
    this.#rules = rules;
    this.#settings = settings;
    this.#run = childController(request.signal);
  }

  /** Resolves with nothing if every step fails. */
  run(targets: Target[], more: MoreTargets): Promise<Winner | undefined> {
    this.#more = more;
    this.#add(targets);
    this.#next();
    return this.#winner.promise;
  }

  #add(found: Target[]): void {
    if (!found.length) return;
    const known = this.targets.length;
    for (const target of this.#rules.order?.(found) ?? found) {
      const isNew = !this.targets.some(
        ({ url, copy }) => url === target.url && copy === target.copy,
      );
      if (isNew && this.targets.length < MAX_TARGETS) this.targets.push(target);
    }
    this.#queue.unshift(...this.#rules.plan(this.targets.slice(known)));
  }

  #next(): void {
    if (this.#run.signal.aborted) return;
    const step = this.#queue.find(({ target }) => !this.#running.has(target));
    this.#queue = this.#queue.filter((other) => other !== step);
    if (step) this.#begin(step);
    else if (this.#more) this.#addMore(this.#more).catch(this.#winner.reject);
    else if (!this.#running.size && !this.#openQuestions) this.#finish();
  }

  async #addMore(more: MoreTargets): Promise<void> {
    this.#more = undefined;
    this.#openQuestions++;
    const found = more();
    this.#add(Array.isArray(found) ? found : await found);
    this.#openQuestions--;
    this.#next();
  }

  #finish(winner?: Winner): void {
    this.#run.abort();
    for (const [target, claim] of this.#running) if (target !== winner?.target) claim.abort();
    this.#winner.resolve(winner);
  }

  #begin({ target, connection }: Step): void {
    if (this.#rules.isLoaded?.(target)) return this.#finish({ target });
    if (!connection && !(isStationList(target.mimeType) && environment.fetch)) {
      const text = `${UNSUPPORTED}: no connection can play ${target.mimeType ?? 'this URL'}`;
      this.#fail(target, isBareName(target.url) ? unresolved(target.url) : unsupported(text));
      return this.#next();
    }
    const isHedge = this.#running.size > 0;
    const claim = childController(this.#request.signal);
    this.#running.set(target, claim);
    const attempt = connection && this.#rules.join(target, connection, claim.signal, isHedge);
    if (attempt) void attempt.outcome.then((reason) => this.#settle(target, attempt, reason));
    else void this.#inspect(target, []);
    this.#hedgeLater(attempt);
  }

  #hedgeLater(attempt: Attempt | undefined): void {
    this.#hedge?.abort();
    const { signal } = (this.#hedge = childController(this.#run.signal));
    const { hedgeAfter } = this.#settings.retry.times;
    const isHeldBack = (): boolean => attempt?.stage === 'waiting' || this.#rules.isDeferred();
    const hedge = (): void => this.#next();
    setPausableTimer(hedgeAfter, signal, isHeldBack, () => {
      if (!attempt?.hasResponded) hedge();
      else setPausableTimer(hedgeAfter * (RESPONDED_HEDGE_FACTOR - 1), signal, isHeldBack, hedge);
    });
  }

  #settle(target: Target, attempt: Attempt, reason: FailureReason | undefined): void {
    if (this.#run.signal.aborted) return;
    if (!reason) return this.#finish({ target, attempt });
    this.lastFailed = attempt;
    this.#leave(target);
    const failure = this.#fail(target, this.#explained(target, reason), attempt.connection);
    if (isBuiltIn(attempt.connection) && environment.fetch && !target.copy) {
      this.#diagnose(target, failure);
      const stream = shoutcastStream(target);
      if (stream) this.#add([stream]);
    }
    this.#next();
  }

  #leave(target: Target): void {
    this.#running.get(target)?.abort();
    this.#running.delete(target);
  }

  /** An element calls a URL that it cannot reach unsupported, and an inspection knows better. */
  #explained({ url }: Target, reason: FailureReason): FailureReason {
    const cause = reason.code === 'unsupported' && this.#inspected.get(url);
    return cause ? { ...reason, ...causeIn(cause) } : reason;
  }

  #fail(target: Target, reason: FailureReason, connection?: Connection): Failure {
    const [url, { mimeType }] = [nameOf(target), target];
    const connectionKey = connection ? connectionKeyOf(connection) : GENERIC;
    const failure = {
      url,
      ...reason,
      connectionKey,
      connectionName: connection?.toString(),
      mimeType,
    };
    this.#request.failures.push(failure);
    this.#rules.failed(failure);
    return failure;
  }

  /** Holds back the URL's other built-in connections until `inspect` shows if they could work. */
  #diagnose(target: Target, failure: Failure): void {
    const isNamed = failure.code === 'http' || failure.code === 'timeout';
    // Icecast falls back for much that an element can play, so its failure proves nothing.
    const needsNoInspection =
      failure.connectionKey === 'Icecast' || this.#inspected.has(target.url);
    if (!isNamed && needsNoInspection) return;
    const isParked = (step: Step): boolean => step.target === target && isBuiltIn(step.connection!);
    const parked = this.#queue.filter(isParked);
    this.#queue = this.#queue.filter((step) => !isParked(step));
    if (!isNamed) this.inspections.push(this.#inspect(target, parked, failure));
  }

  /** Without a `failure` to explain, the target is a station list to expand. */
  async #inspect(target: Target, parked: Step[], failure?: Failure): Promise<void> {
    // A failure's cause is still wanted after another URL has won.
    const signal = failure ? this.#settings.lifetime : this.#run.signal;
    this.#inspected.set(target.url, undefined);
    this.#openQuestions++;
    const xhr = xhrFor(target, this.#request.options.xhr);
    const { instead, isWorthAnotherTry, reason } = await inspect(target, xhr, signal);
    this.#openQuestions--;
    if (!failure) this.#leave(target);
    if (signal.aborted) return;

    this.#inspected.set(target.url, reason);
    if (reason && failure) this.#rules.failed(Object.assign(failure, reason));
    else if (reason) this.#fail(target, reason);
    if (isWorthAnotherTry) this.#queue.unshift(...parked);
    if (instead?.[0]?.url === target.url) this.#queue.unshift(...this.#rules.plan(instead));
    else if (instead) this.#add(instead);
    if (!failure || instead || !this.#running.size) this.#next();
  }
}
