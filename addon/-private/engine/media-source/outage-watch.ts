import { reasonOf } from '../../formats/failure-reason';
import { childController, onAbort } from '../../utils/async';
import { canElementLoad } from '../element-probe';
import { HttpError, UnreachableError } from '../network';
import { networkCode } from '../reasons';
import { Retries } from '../retry';
import type { SourceContext } from '../source';
import { needsScript } from '../sources/plain';
import type { FileFeed } from './file-feed';

/** With fewer seconds buffered, a failed request is reported to the player. */
const RUNNING_LOW = 10;

/** A host may refuse a script for its CORS, its cookies or its ranges, and still serve an element. */
function mayAffectScriptsOnly(fault: Error): boolean {
  if (fault instanceof HttpError) return fault.status < 500 && fault.status !== 404;
  return fault instanceof UnreachableError;
}

/**
 * Retries a file's failed requests in the background while the buffer lasts. The player, which may
 * give up or look for a mirror, learns of the outage only when the buffer runs low.
 */
export class OutageWatch {
  readonly #context: SourceContext;
  readonly #feed: FileFeed;
  readonly #fallBack: () => void;
  readonly #retries: Retries;
  #backgroundRetries: AbortController | undefined;
  #reported: Error | undefined;
  #isProbing = false;

  /** `fallBack` leaves the file to a plain element. */
  constructor(context: SourceContext, feed: FileFeed, fallBack: () => void) {
    this.#fallBack = fallBack;
    this.#context = context;
    this.#feed = feed;
    this.#retries = new Retries(context.retry, () => !context.request.url.startsWith('blob:'));
  }

  update(secondsBuffered: number): void {
    const { isPaused, retry } = this.#context;
    const { fault } = this.#feed.file.bytes;
    const isUrgent = this.#feed.isInterrupted && secondsBuffered < RUNNING_LOW;
    if (fault && !isUrgent && !isPaused && retry.isEnabled) return this.#retryInBackground();

    if (this.#backgroundRetries && !fault) this.#retries.recovered();
    this.#backgroundRetries?.abort();
    this.#backgroundRetries = undefined;
    if (!fault || !isUrgent || fault === this.#reported) return;
    this.#reported = fault;
    if (!retry.isEnabled && this.#mightElementPlay(fault)) this.#fallBack();
    else this.#context.cut(reasonOf(fault, networkCode()));
  }

  /** One retry for the player. Resolves when it has failed or timed out. */
  reconnect(signal: AbortSignal, timeout: number): Promise<void> {
    return new Promise((resolve) => {
      this.#context.environment.setTimer(timeout, signal, resolve);
      onAbort(signal, () => resolve());
      const { bytes } = this.#feed.file;
      if (this.#feed.status !== 'reading') return this.#context.arrived();
      void bytes.retry().then(() => {
        if (!bytes.fault) return;
        resolve();
        if (this.#mightElementPlay(bytes.fault)) void this.#probe();
      });
    });
  }

  #mightElementPlay(fault: Error): boolean {
    const { environment, request } = this.#context;
    const canAsk = !needsScript(request) && /^https?:/.test(request.url) && environment.isOnline();
    return canAsk && mayAffectScriptsOnly(fault);
  }

  /** Falls back if an element can load the URL and `fetch` still cannot: that is no outage. */
  async #probe(): Promise<void> {
    if (this.#isProbing) return;
    const { request, signal } = this.#context;
    const { bytes } = this.#feed.file;
    this.#isProbing = true;
    if ((await canElementLoad(request.url, signal)) && bytes.fault) {
      await bytes.retry();
      if (bytes.fault && !signal.aborted) this.#fallBack();
    }
    this.#isProbing = false;
  }

  #retryInBackground(): void {
    if (this.#backgroundRetries) return;
    const { bytes } = this.#feed.file;
    this.#backgroundRetries = childController(this.#context.signal);
    this.#retries.dropped();
    void this.#retries.repeat(
      this.#backgroundRetries.signal,
      async () => bytes.fault && bytes.retry(),
    );
  }
}
