import type { Identifier } from '../formats/identifier';
import type { Track } from '../track/track';
import type { Failure, LoadOptions } from '../track/types';
import type { LoadRequest } from '../types';
import { childController, onAbort, withResolvers } from '../utils/async';
import type { LoadResult, Sound } from '../versions/types';

/**
 * A `preload` gets a connection ready for a later play, and changes nothing else.
 * A `move` finds another connection for a track that has one.
 */
export type Intent = 'play' | 'load' | 'preload' | 'move';

/** Thrown by the steps of a cancelled request. It is shared, since a stack is slow to make. */
export const CANCELLED = new Error();

/** One search for a sound's audio. Closing it tears down whatever it started and did not keep. */
export class Request {
  readonly identifier: Identifier;
  readonly options: LoadOptions;
  readonly intent: Intent;
  readonly failures: Failure[] = [];
  /** Settles when the sound has loaded. For a play, `result` goes on to wait for the start. */
  readonly loaded = withResolvers<LoadResult>();
  readonly result = withResolvers<LoadResult>();
  /** A `move` is made with its track. For the other intents, only `Loader` sets this. */
  track: Track | undefined;
  /** Where its attempts start, if the options have no `position`. */
  start: number | undefined;
  /** The connection of the last attempt that failed. */
  lastTried: Sound | undefined;
  /** Settles when the causes of its failures are known, or the wait for them times out. */
  explained: Promise<unknown> | undefined;
  readonly #controller: AbortController;
  readonly #loading: AbortController;
  /** Resolves when a test's `settled()` may stop waiting for this request. */
  readonly settled = withResolvers();

  constructor(
    identifier: Identifier,
    options: LoadOptions,
    intent: Intent,
    parent: AbortSignal,
    track?: Track,
  ) {
    this.identifier = identifier;
    this.options = options;
    this.intent = intent;
    this.track = track;
    this.#controller = childController(parent);
    this.#loading = childController(this.signal);
    onAbort(this.signal, () => {
      this.settled.resolve();
      void this.close();
    });
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Aborts as soon as the request has a track with a connection. */
  get loading(): AbortSignal {
    return this.#loading.signal;
  }

  /** The app made this request, and so gets events for its failures. */
  get isByApp(): boolean {
    return this.intent === 'play' || this.intent === 'load';
  }

  get eventPayload(): LoadRequest {
    const { loaded, identifier, options } = this;
    return { loadPromise: loaded.promise, urlsOrPromise: identifier, options };
  }

  throwIfClosed(): void {
    if (this.signal.aborted) throw CANCELLED;
  }

  /** Follows the promise, but rejects if the request is cancelled first. */
  until<Value>(promise: Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      promise.then(resolve, reject);
      onAbort(this.signal, () => reject(CANCELLED));
    });
  }

  finishLoading(result: LoadResult): void {
    this.loaded.resolve(result);
    this.#loading.abort();
  }

  /** Only the first outcome counts. Without one, the request is cancelled. */
  close(outcome?: LoadResult | Promise<LoadResult>): Promise<LoadResult> {
    this.result.resolve(outcome ?? { failures: this.failures, cancelled: true });
    this.loaded.resolve(this.result.promise);
    this.#controller.abort();
    return this.result.promise;
  }

  /** A play that is superseded by a play of the same sound shares that one's result. */
  supersedeWith(successor: Request): void {
    const cancelled = { failures: this.failures, cancelled: true } as const;
    void this.close(successor.result.promise.catch(() => cancelled));
  }
}
