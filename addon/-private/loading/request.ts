import { buildWaiter } from '@ember/test-waiters';
import { childOf, Controller, pending } from '../utils/async';
import type { Identifier } from '../formats/identifier';
import type { Failure, LoadOptions, LoadResult, Sound } from '../types';
import { LoadError } from './failure';
import type { Target } from './plan';

const waiter = buildWaiter('ember-stereo:request');

/** One call of `play` or `load`, from the identifier to its result. */
export class Request {
  readonly identifier: Identifier;
  readonly options: LoadOptions;
  readonly failures: Failure[] = [];
  readonly #life = new Controller();
  /** Aborts when the request has its result, or is called off. */
  readonly signal = this.#life.signal;
  readonly #loading = childOf(this.signal);
  /** Aborts as soon as there is a sound. */
  readonly loading = this.#loading.signal;
  /** Settles when the sound has loaded. For a play, `result` goes on to wait for the start. */
  readonly loaded = pending<LoadResult>();
  readonly result = pending<LoadResult>();
  readonly isForPlaying: boolean;
  sound: Sound | undefined;
  /** Settles when the failures have been named, or have had their time for that. */
  explained: Promise<unknown> | undefined;
  /** Only a search for a mirror has this. Such a search fires no events, and passes over the cache. */
  mirrorOrder: ((found: Target[]) => Target[]) | undefined;
  #token: unknown;

  constructor(identifier: Identifier, options: LoadOptions, isForPlaying = false) {
    this.identifier = identifier;
    this.options = options;
    this.isForPlaying = isForPlaying;
  }

  /** Whether a test's `settled()` waits for it. */
  holdTests(holds: boolean): void {
    if (holds) this.#token ??= waiter.beginAsync();
    else if (this.#token) waiter.endAsync(this.#token);
    if (!holds) this.#token = undefined;
  }

  take(sound: Sound): void {
    this.sound = sound;
    this.loaded.resolve({ sound, failures: this.failures });
    this.#loading.abort();
  }

  succeed(): void {
    const result = { sound: this.sound, failures: this.failures };
    this.#end(this.explained?.then(() => result) ?? result);
  }

  fail(message: string, cause?: unknown): void {
    if (this.signal.aborted) return;
    const { failures } = this;
    const result = { error: message, failures };
    this.#end(
      this.options.silenceErrors ? result : Promise.reject(new LoadError(message, failures, cause)),
    );
  }

  /** A play that gives way to another of the same sound has that one's result. */
  cancel(successor?: Request): void {
    const cancelled = { failures: this.failures, cancelled: true } as const;
    this.#end(successor?.result.promise.catch(() => cancelled) ?? cancelled);
  }

  #end(result: LoadResult | Promise<LoadResult>): void {
    this.loaded.resolve(result);
    this.result.resolve(result);
    this.#life.abort();
    this.holdTests(false);
  }
}
