import { environment } from '../../engine/environment';
import { offlineOr } from '../../engine/reasons';
import type { RetryPolicy } from '../../engine/retry';
import type { XhrOptions } from '../../engine/types';
import {
  causeIn,
  CodedError,
  reasonOf,
  type FailureCause,
  type FailureReason,
} from '../../formats/failure-reason';
import type { Address } from '../../formats/identifier';
import type { Resolver } from '../../loading/resolver';
import type { Metadata } from '../../track/types';
import type { DownloadItem, DownloadStatus } from '../../types';
import { childController, ignore, withResolvers, type Resolvers } from '../../utils/async';
import { waitInTests } from '../../utils/test-waiter';
import { tracked } from '../../utils/tracking';
import { fetchAttachments } from './attachments';
import { BookTransfer } from './book-transfer';
import { cancelledError, RefusedError, StorageError, SupersededError } from './errors';
import type { AudioLocation } from './location';
import type { DownloadRecord } from './record';
import type { Store } from './store';
import type { DownloadTabs } from './tabs';
import { Transfer, type TransferContext } from './transfer';

const NEEDS_HEADERS: FailureReason = {
  error: 'It needs headers, which are never stored: add it again to go on',
  code: 'policy',
};

class TrackedItem implements DownloadItem {
  @tracked url = '';
  @tracked status: DownloadStatus = 'waiting';
  @tracked bytes = 0;
  @tracked size: number | undefined;
  @tracked error: string | undefined;
  @tracked failure: FailureCause | undefined;
  @tracked metadata: Metadata = {};
  /** Its last round of tries failed, and no audio has come since. */
  @tracked isInOutage = false;
  readonly #isOnline: () => boolean;

  constructor(isOnline: () => boolean) {
    this.#isOnline = isOnline;
  }

  get isStalled(): boolean {
    const isUnfinished = this.status === 'waiting' || this.status === 'running';
    return isUnfinished && (this.isInOutage || !this.#isOnline());
  }
}

export interface DownloadContext {
  readonly store: Store;
  readonly tabs: DownloadTabs;
  readonly lifetime: AbortSignal;
  resolve: Resolver['resolve'];
  retry(): RetryPolicy;
  isNetworkNeeded: () => boolean;
  /** It is tracked. */
  isOnline: () => boolean;
  /** Shows what the store now has under the key. */
  apply(key: string, record: DownloadRecord | undefined): void;
  /** Offers the stored copy to a sound that is loaded. */
  offer(download: Download): Promise<void>;
  /** Removes the record, and frees its space. */
  unstore(key: string): Promise<void>;
}

/** What only the tab that called `add` has, since it cannot be stored. */
export interface Unstored {
  xhr?: XhrOptions;
  /** Calls the identifier's functions again. */
  resolveAgain?: () => Promise<Address[]>;
}

/** Any other failure keeps the record and its bytes for a retry. */
const isFinal = (error: unknown): boolean =>
  error instanceof RefusedError || (error instanceof StorageError && error.isFull);

/**
 * One download as this tab sees it. Every tab queues for the lock of each unfinished download, so
 * whichever tab stays open finishes it.
 */
export class Download {
  readonly item: TrackedItem;
  readonly #context: DownloadContext;
  #record: DownloadRecord;
  #unstored: Unstored = {};
  /** Where this tab last fetched the audio from. */
  #location: AudioLocation | undefined;
  /** Missing attachments are tried once, and again each time the network returns. */
  #hasTriedAttachments = false;
  /** The last failure may be temporary. */
  #mayRecover = false;
  #job: AbortController | undefined;
  /** The record has changed while the job ran, so the job must run again. */
  #isJobStale = false;
  /** What this tab's calls of `add` wait for. */
  #outcome: Resolvers<DownloadItem> | undefined;

  constructor(record: DownloadRecord, context: DownloadContext) {
    this.#record = record;
    this.#context = context;
    this.item = new TrackedItem(context.isOnline);
    this.update(record);
  }

  get record(): DownloadRecord {
    return this.#record;
  }

  get hasFailed(): boolean {
    return this.item.status === 'failed';
  }

  update(record: DownloadRecord): void {
    const { url, bytes, size, stage, options } = record;
    // A record that is read again is a new object, which must not re-render the metadata.
    const isNewRequest = record.orderedAt !== this.#record.orderedAt || record === this.#record;
    this.#record = record;
    Object.assign(this.item, { url, bytes, size }, isNewRequest && { metadata: options.metadata });
    if (stage === 'done') this.setStatus('done');
    else if (this.item.status === 'done') this.setStatus('waiting');
  }

  setStatus(status: Exclude<DownloadStatus, 'failed'>, isInOutage = false): void {
    if (this.#record.stage === 'done' && status !== 'done') return;
    Object.assign(this.item, { status, isInOutage, error: undefined, failure: undefined });
  }

  request({ xhr = this.#unstored.xhr, resolveAgain }: Unstored): Promise<DownloadItem> {
    this.#unstored = { xhr, resolveAgain };
    if (this.hasFailed) this.setStatus('waiting');
    return (this.#outcome ??= withResolvers()).promise;
  }

  start(): void {
    this.#isJobStale = true;
    if (this.#job) return;
    this.#job = childController(this.#context.lifetime);
    waitInTests(this.#run(this.#job.signal));
  }

  resume(): void {
    const { stage, lacksAttachments } = this.#record;
    const hasWork = stage !== 'done' || (lacksAttachments && !this.#hasTriedAttachments);
    if (!this.#job && hasWork && !this.hasFailed) this.start();
  }

  /** Call when the network or the database is back. Retries after a temporary failure. */
  retry(): void {
    if (this.hasFailed && this.#mayRecover) this.setStatus('waiting');
    this.item.isInOutage = this.#hasTriedAttachments = false;
    this.resume();
  }

  fail(error: unknown): void {
    this.#mayRecover = false;
    this.#setFailed(reasonOf(error));
    this.#stop()?.reject(error);
  }

  cancel(): void {
    this.#stop()?.reject(cancelledError());
  }

  #setFailed(reason: FailureReason): void {
    if (this.#record.stage === 'done') return;
    Object.assign(this.item, { status: 'failed', error: reason.error, failure: causeIn(reason) });
  }

  #stop(): Resolvers<DownloadItem> | undefined {
    const outcome = this.#outcome;
    this.#outcome = undefined;
    this.#endJob();
    return outcome;
  }

  #endJob(): void {
    this.#job?.abort();
    this.#job = undefined;
  }

  async #run(signal: AbortSignal): Promise<void> {
    while (this.#isJobStale && !signal.aborted) {
      await this.#context.tabs
        .alone(this.#record.key, signal, (lease) => this.#work(lease))
        .catch((error) => {
          if (error instanceof SupersededError) this.#isJobStale = true;
          else if (!signal.aborted) this.fail(error);
        });
    }
    if (signal.aborted) return;
    // If it is not done, its record has yet to be written, which starts another job.
    if (this.#record.stage === 'done') this.#stop()?.resolve(this.item);
    else this.#endJob();
  }

  /** Handles a failure inside the lock, so that the next tab sees the store after cleanup. */
  async #work(signal: AbortSignal): Promise<void> {
    this.#isJobStale = false;
    try {
      await this.#complete(signal);
    } catch (error) {
      if (signal.aborted || error instanceof SupersededError) throw error;
      await this.#giveUp(error);
    }
  }

  async #complete(signal: AbortSignal): Promise<void> {
    const { store } = this.#context;
    const { key } = this.#record;
    const stored = await store.get(key);
    signal.throwIfAborted();
    this.#context.apply(key, stored);
    if (!stored || (stored.stage === 'done' && !stored.lacksAttachments && !this.#outcome)) return;
    // Another tab may have the headers, so do not broadcast this failure.
    if (stored.stage === 'audio' && stored.needsHeaders && !this.#unstored.xhr)
      return this.fail(new CodedError(NEEDS_HEADERS));

    const context = this.#contextFor(signal);
    let record = await store.claim(stored);
    if (!record) throw new SupersededError();
    if (record.stage === 'audio') {
      this.setStatus('waiting');
      const transfer = record.parts
        ? new BookTransfer(record, record.parts, context)
        : new Transfer(record, context);
      record = await transfer.run();
    }
    // Firefox cannot seek ahead in a Blob of several parts. If joining fails, it still plays.
    if (environment.isGecko && !record.isBook && record.stage !== 'done')
      await store.joinPieces(record).catch(ignore);
    await this.#context.offer(this);
    await this.#completeAttachments(record, context);
    if (!signal.aborted) await this.#context.offer(this);
  }

  async #completeAttachments(record: DownloadRecord, context: TransferContext): Promise<void> {
    const { store } = this.#context;
    this.#hasTriedAttachments = true;
    const { attachments, isIncomplete } = await fetchAttachments(
      record,
      await store.attachmentsOf(record),
      this.#location ?? { url: record.url, options: { xhr: context.xhr() } },
      context,
    );
    const finished = await store.finish(record, attachments, isIncomplete);
    if (!finished) throw new SupersededError();
    context.saved(finished);
  }

  async #giveUp(error: unknown): Promise<void> {
    const { key, stage } = this.#record;
    const isDropped = stage === 'audio' && isFinal(error);
    this.#isJobStale = false;
    this.#hasTriedAttachments = true;
    this.#mayRecover = !isDropped;
    if (stage !== 'done') {
      this.#setFailed(reasonOf(error, offlineOr('unknown')));
      const { error: text, failure } = this.item;
      this.#context.tabs.broadcast({ key, status: 'failed', error: text, failure });
    }
    const outcome = this.#outcome;
    this.#outcome = undefined;
    if (isDropped) await this.#context.unstore(key).catch(ignore);
    outcome?.reject(error);
  }

  #contextFor(signal: AbortSignal): TransferContext & { readonly store: Store } {
    const { store, tabs, isNetworkNeeded, resolve } = this.#context;
    const { key } = this.#record;
    const { item } = this;
    const broadcast = (): void =>
      tabs.broadcast({ key, status: item.status, isInOutage: item.isInOutage });
    return {
      store,
      tabs,
      signal,
      isNetworkNeeded,
      resolve,
      located: (location) => (this.#location = location),
      retry: this.#context.retry(),
      freshAddresses: async () => (await this.#unstored.resolveAgain?.().catch(ignore)) ?? [],
      xhr: () => this.#unstored.xhr ?? { withCredentials: this.#record.withCredentials },
      saved: (record) => {
        if (signal.aborted) return;
        this.#context.apply(key, record);
        broadcast();
      },
      running: (isRunning) => {
        this.setStatus(isRunning ? 'running' : 'waiting', !isRunning || item.isInOutage);
        broadcast();
      },
      recovered: () => {
        item.isInOutage = false;
        broadcast();
      },
    };
  }
}
