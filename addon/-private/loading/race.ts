import { after, childOf, onAbort } from '../utils/async';
import { UNREACHABLE, UNSUPPORTED } from '../formats/error-text';
import { isStationList } from '../formats/mime-types';
import { isBuiltIn } from '../media/element-sound';
import { testing } from '../platform';
import { coreOf } from '../sound/core';
import type { Connection, Failure, Sound } from '../types';
import type { Claim } from './attempts';
import { evidentCause, GENERIC } from './failure';
import type { Verdict } from './inspect';
import type { Step, Target } from './plan';

/** A URL that has begun to answer gets this many times as long before the next starts beside it. */
const ANSWERED_PATIENCE = 3;
/** Lists that name lists could otherwise multiply without end. */
const MOST_TARGETS = 300;

export interface Course {
  signal: AbortSignal;
  /** Outlives the race, so that a failure can be named after another URL has won. */
  lifetime: AbortSignal;
  hedgeAfter: number;
  isForPlaying: boolean;
  order: ((found: Target[]) => Target[]) | undefined;
  plan(targets: Target[]): Step[];
  cached(target: Target): Sound | undefined;
  join(target: Target, connection: Connection, claim: Claim): Sound | undefined;
  leave(sound: Sound, claim: Claim): void;
  /** Hears each failure, and again when its cause is known better. */
  failed(failure: Failure, sound?: Sound): void;
  slow(): void;
  won(sound: Sound, target: Target): void;
  lost(): void;
}

/** Tries steps in order until one is ready. A slow one does not hold up the next URL. */
export class Race {
  readonly targets: Target[] = [];
  readonly inquiries: Promise<void>[] = [];
  readonly #course: Course;
  readonly #run: AbortController;
  readonly #running = new Set<Target>();
  readonly #inspected = new Set<string>();
  #queue: Step[] = [];
  #waits = 0;
  #hedge: AbortController | undefined;

  constructor(course: Course) {
    this.#course = course;
    this.#run = childOf(course.signal);
  }

  start(targets: Target[]): void {
    this.#add(targets);
    this.#next();
  }

  #add(targets: Target[]): void {
    const isNew = ({ url }: Target): boolean => !this.targets.some((other) => other.url === url);
    const fresh = (this.#course.order?.(targets) ?? targets).filter(
      (target) => isNew(target) && this.targets.length < MOST_TARGETS && this.targets.push(target),
    );
    this.#queue.unshift(...this.#course.plan(fresh));
  }

  #next(): void {
    if (this.#run.signal.aborted) return;
    const index = this.#queue.findIndex(({ target }) => !this.#running.has(target));
    const [step] = index < 0 ? [] : this.#queue.splice(index, 1);
    if (step) return this.#begin(step);
    if (this.#running.size || this.#waits) return;
    this.#run.abort();
    this.#course.lost();
  }

  #begin({ target, connection }: Step): void {
    const course = this.#course;
    const cached = course.cached(target);
    if (cached) return this.#win(cached, target);
    if (!connection && (testing.scripted || !isStationList(target.mimeType))) {
      this.#fail(target, `${UNSUPPORTED}: no connection can play ${target.mimeType ?? 'this URL'}`);
      return this.#next();
    }
    this.#running.add(target);
    const sound = connection ? this.#attempt(target, connection) : void this.#inspect(target, []);

    this.#hedge?.abort();
    const { signal } = (this.#hedge = childOf(this.#run.signal));
    const hedge = (): void => {
      course.slow();
      this.#next();
    };
    after(course.hedgeAfter, signal, () => {
      if (sound && coreOf(sound).hasAnswered)
        after(course.hedgeAfter * (ANSWERED_PATIENCE - 1), signal, hedge);
      else hedge();
    });
  }

  #attempt(target: Target, connection: Connection): Sound | undefined {
    const claim: Claim = {
      isForPlaying: this.#course.isForPlaying,
      ready: (sound) => this.#win(sound, target),
      failed: (error, sound) => {
        if (this.#run.signal.aborted) return;
        this.#running.delete(target);
        const failure = this.#fail(target, error, connection, sound);
        if (isBuiltIn(connection) && !testing.scripted) this.#diagnose(target, failure);
        this.#next();
      },
    };
    const sound = this.#course.join(target, connection, claim);
    if (sound) onAbort(this.#run.signal, () => this.#course.leave(sound, claim));
    return sound;
  }

  #win(sound: Sound, target: Target): void {
    if (this.#run.signal.aborted) return;
    this.#run.abort();
    this.#course.won(sound, target);
  }

  #fail({ url }: Target, error: string, connection?: Connection, sound?: Sound): Failure {
    const failure = {
      url,
      error,
      connectionKey: connection ? (connection.key ?? connection.name) : GENERIC,
    };
    this.#course.failed(failure, sound);
    return failure;
  }

  /** The URL's other built-in connections wait until it is known whether they could do better. */
  #diagnose(target: Target, failure: Failure): void {
    const isNamed = /HTTP \d|timed out/.test(failure.error);
    // Icecast steps aside from much that an element can play.
    if (!isNamed && (failure.connectionKey === 'Icecast' || this.#inspected.has(target.url)))
      return;
    const isParked = (step: Step): boolean => step.target === target && isBuiltIn(step.connection!);
    const parked = this.#queue.filter(isParked);
    this.#queue = this.#queue.filter((step) => !isParked(step));
    if (!isNamed) this.inquiries.push(this.#inspect(target, parked, failure));
  }

  /** Without a `failure` to explain, the target is a station list, and this is its turn. */
  async #inspect(target: Target, parked: Step[], failure?: Failure): Promise<void> {
    const course = this.#course;
    const signal = failure ? course.lifetime : this.#run.signal;
    this.#inspected.add(target.url);
    this.#waits++;
    // A browser may never try again an import() that failed, so none is risked just to name a cause.
    const inspector =
      failure && !navigator.onLine ? Promise.reject(new Error()) : import('./inspect');
    const verdict: Verdict = await inspector.then(
      (part) => part.inspect(target, signal),
      () => ({ error: failure?.error ?? UNREACHABLE, isWorthAnotherTry: true }),
    );
    const { instead, isWorthAnotherTry } = verdict;
    const cause =
      isWorthAnotherTry &&
      verdict.error &&
      evidentCause(target.url, location.protocol, navigator.onLine);
    const error = cause || verdict.error;
    this.#waits--;
    if (!failure) this.#running.delete(target);
    if (signal.aborted) return;

    if (error && failure) course.failed(Object.assign(failure, { error }));
    else if (error) this.#fail(target, error);
    if (isWorthAnotherTry && !cause) this.#queue.unshift(...parked);
    if (instead?.[0]?.url === target.url) this.#queue.unshift(...course.plan(instead));
    else if (instead) this.#add(instead);
    if (!failure || instead || !this.#running.size) this.#next();
  }
}
