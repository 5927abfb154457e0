import { environment } from '../../engine/environment';
import { HttpError } from '../../engine/network';
import type { RetryPolicy } from '../../engine/retry';
import type { XhrOptions } from '../../engine/types';
import { errorText } from '../../formats/error-text';
import type { Metadata } from '../../track/types';
import { childOf, ignore, pending, type Pending } from '../../utils/async';
import { holdTests } from '../../utils/test-waiter';
import { tracked } from '../../utils/tracking';
import { fetchAttachments } from './attachments';
import { calledOff, NotAFileError, RemovedError, StorageError } from './errors';
import type { Store } from './store';
import type { Tabs } from './tabs';
import { transferAudio, type TransferContext } from './transfer';
import type { DownloadItem, DownloadRecord, DownloadStatus } from './types';

const NEEDS_HEADERS = 'It needs headers, which are never stored: add it again to go on';

class Item implements DownloadItem {
  @tracked url = '';
  @tracked status: DownloadStatus = 'waiting';
  @tracked bytes = 0;
  @tracked size: number | undefined;
  @tracked error: string | undefined;
  @tracked metadata: Metadata = {};
}

/** What a download needs of the list that holds it. */
export interface DownloadOwner {
  readonly store: Store;
  readonly tabs: Tabs;
  readonly lifetime: AbortSignal;
  retry(): RetryPolicy;
  isNetworkNeeded: () => boolean;
  /** The store has this under the key now. */
  show(key: string, record: DownloadRecord | undefined): void;
  /** It has become whole. */
  finished(download: Download): Promise<void>;
  /** Takes it out of the store, and frees its space. */
  unstore(key: string): Promise<void>;
}

/** Whether the bytes that came before this failure could still become a whole file. */
function isResumable(error: unknown): boolean {
  if (error instanceof HttpError) return ![404, 410].includes(error.status);
  return error instanceof StorageError ? !error.isFull : !(error instanceof NotAFileError);
}

/**
 * One download as this tab sees it. Every tab waits its turn to fetch each unfinished one, so
 * whichever is left open finishes it.
 */
export class Download {
  readonly item = new Item();
  readonly #owner: DownloadOwner;
  #record: DownloadRecord;
  #xhr: XhrOptions | undefined;
  #job: AbortController | undefined;
  /** Its record has changed under the job, which must look at it again. */
  #isJobStale = false;
  /** What this tab's calls of `add` wait for. */
  #outcome: Pending<DownloadItem> | undefined;

  constructor(record: DownloadRecord, owner: DownloadOwner) {
    this.#record = record;
    this.#owner = owner;
    this.show(record);
  }

  get record(): DownloadRecord {
    return this.#record;
  }

  get hasFailed(): boolean {
    return this.item.status === 'failed';
  }

  show(record: DownloadRecord): void {
    const { url, bytes, size, stage, options } = record;
    // A record that is read again is a new object, which would render the metadata for nothing.
    const isNewOrder = record.orderedAt !== this.#record.orderedAt || record === this.#record;
    this.#record = record;
    Object.assign(this.item, { url, bytes, size }, isNewOrder && { metadata: options.metadata });
    if (stage === 'done') this.showStatus('done');
    else if (this.item.status === 'done') this.showStatus('waiting');
  }

  showStatus(status: DownloadStatus, error?: string): void {
    if (this.#record.stage === 'done' && status !== 'done') return;
    Object.assign(this.item, { status, error });
  }

  /** The app has added it, perhaps again. */
  request(xhr: XhrOptions | undefined): Promise<DownloadItem> {
    this.#xhr = xhr ?? this.#xhr;
    if (this.hasFailed) this.showStatus('waiting');
    return (this.#outcome ??= pending()).promise;
  }

  start(): void {
    this.#isJobStale = true;
    if (this.#job) return;
    this.#job = childOf(this.#owner.lifetime);
    holdTests(this.#run(this.#job.signal));
  }

  /** Starts it unless it is done, has failed or is under way. */
  resume(): void {
    if (!this.#job && this.#record.stage !== 'done' && !this.hasFailed) this.start();
  }

  fail(error: unknown): void {
    this.showStatus('failed', errorText(error));
    this.#stop()?.reject(error);
  }

  cancel(): void {
    this.#stop()?.reject(calledOff());
  }

  #stop(): Pending<DownloadItem> | undefined {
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
    try {
      await this.#owner.tabs.alone(this.#record.key, signal, async () => {
        while (this.#isJobStale && !signal.aborted) {
          this.#isJobStale = false;
          await this.#complete(signal).catch((error) => this.#recover(error, signal));
        }
        if (signal.aborted) return;
        // Otherwise its record has yet to be written, and that starts another job.
        if (this.#record.stage === 'done') this.#stop()?.resolve(this.item);
        else this.#endJob();
      });
    } catch (error) {
      if (!signal.aborted) this.fail(error);
    }
  }

  /** Fetches whatever the stored record still lacks. */
  async #complete(signal: AbortSignal): Promise<void> {
    const { store, tabs } = this.#owner;
    const { key } = this.#record;
    const stored = await store.get(key);
    signal.throwIfAborted();
    this.#owner.show(key, stored);
    if (!stored || (stored.stage === 'done' && !this.#outcome)) return;

    const context = this.#contextFor(signal);
    if (stored.stage === 'audio') {
      // Another tab may have them, so this failure is not told to the others.
      if (stored.needsHeaders && !this.#xhr) return this.fail(new Error(NEEDS_HEADERS));
      this.showStatus('waiting');
      await tabs.inSlot(signal, () => transferAudio(stored, context));
    }
    // Firefox cannot seek ahead in a Blob that is made of several. With no room to join them, it still plays.
    if (environment.isGecko && stored.stage !== 'done')
      await store.joinPieces(this.#record).catch(ignore);
    const attachments = await fetchAttachments(
      this.#record,
      await store.attachmentsOf(stored),
      context,
    );
    const finished = await store.finish(stored, attachments);
    if (!finished) throw new RemovedError();
    context.saved(finished);
    if (!signal.aborted) await this.#owner.finished(this);
  }

  async #recover(error: unknown, signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    if (error instanceof RemovedError) return void (this.#isJobStale = true);
    const { key, stage, bytes } = this.#record;
    const outcome = this.#stop();
    if (stage !== 'done') {
      this.showStatus('failed', errorText(error));
      this.#owner.tabs.tell({ key, status: 'failed', error: errorText(error) });
      if (!bytes || !isResumable(error)) await this.#owner.unstore(key).catch(ignore);
    }
    outcome?.reject(error);
  }

  #contextFor(signal: AbortSignal): TransferContext {
    const { store, tabs, isNetworkNeeded } = this.#owner;
    const { key } = this.#record;
    const tell = (): void => tabs.tell({ key, status: this.item.status });
    return {
      store,
      signal,
      isNetworkNeeded,
      retry: this.#owner.retry(),
      xhr: () => this.#xhr ?? { withCredentials: this.#record.withCredentials },
      saved: (record) => {
        if (signal.aborted) return;
        this.#owner.show(key, record);
        tell();
      },
      running: (isRunning) => {
        this.showStatus(isRunning ? 'running' : 'waiting');
        tell();
      },
    };
  }
}
