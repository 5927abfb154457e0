import { childOf, onAbort } from '../../utils/async';
import { Retries } from '../retry';
import type { SourceContext } from '../source';
import type { FileFeed } from './file-feed';

/** Seconds in hand below which the player is told of a failed request. */
const RUNNING_LOW = 10;

/**
 * Deals with a file's failed requests. With minutes in hand a listener has lost nothing, so they
 * are tried again quietly. The player, which may give up or look for a mirror, is told only later.
 */
export class OutageWatch {
  readonly #context: SourceContext;
  readonly #feed: FileFeed;
  readonly #retries: Retries;
  #quietTries: AbortController | undefined;
  #told: Error | undefined;

  constructor(context: SourceContext, feed: FileFeed) {
    this.#context = context;
    this.#feed = feed;
    this.#retries = new Retries(context.retry, () => !context.request.url.startsWith('blob:'));
  }

  update(secondsInHand: number): void {
    const { isPaused, retry } = this.#context;
    const { fault } = this.#feed.file.bytes;
    const isUrgent = this.#feed.isInterrupted && secondsInHand < RUNNING_LOW;
    if (fault && !isUrgent && !isPaused && retry.isEnabled) return this.#tryQuietly();

    if (this.#quietTries && !fault) this.#retries.recovered();
    this.#quietTries?.abort();
    this.#quietTries = undefined;
    if (!fault || !isUrgent || fault === this.#told) return;
    this.#told = fault;
    this.#context.cut(fault.message);
  }

  /** One try for the player. It resolves when that has failed, or has taken too long. */
  reconnect(signal: AbortSignal, timeout: number): Promise<void> {
    return new Promise((resolve) => {
      this.#context.environment.after(timeout, signal, resolve);
      onAbort(signal, () => resolve());
      const { bytes } = this.#feed.file;
      if (this.#feed.status !== 'reading') return this.#context.arrived();
      void bytes.retry().then(() => bytes.fault && resolve());
    });
  }

  #tryQuietly(): void {
    if (this.#quietTries) return;
    const { bytes } = this.#feed.file;
    this.#quietTries = childOf(this.#context.signal);
    this.#retries.dropped();
    void this.#retries.repeat(this.#quietTries.signal, async () => bytes.fault && bytes.retry());
  }
}
