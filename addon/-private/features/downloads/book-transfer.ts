import { environment } from '../../engine/environment';
import { offlineOr } from '../../engine/reasons';
import { CodedError, reasonOf } from '../../formats/failure-reason';
import { originOf } from '../../formats/url-key';
import { ignore } from '../../utils/async';
import type { AudioStore } from './audio-reader';
import { BookProgress } from './book';
import { isStoreFault, RefusedError, SupersededError } from './errors';
import { KeptSlot } from './kept-slot';
import type { DownloadRecord, PartProgress, StoredPart } from './record';
import type { Store } from './store';
import { Transfer, type TransferContext } from './transfer';

type Context = TransferContext & { readonly store: Store };

/** Fetches the parts of a book that are not stored yet, in turn, each as a file is. */
export class BookTransfer {
  readonly #context: Context;
  readonly #parts: readonly StoredPart[];
  /** Each file once, though the book may play it several times. */
  readonly #files: StoredPart[];
  readonly #progress: BookProgress;
  readonly #slot: KeptSlot;
  /** The origins that have given audio. A failure of one of them is an outage. */
  readonly #origins = new Set<string>();
  #record: DownloadRecord;

  constructor(record: DownloadRecord, parts: readonly StoredPart[], context: Context) {
    this.#record = record;
    this.#context = context;
    this.#parts = parts;
    this.#files = [...new Map(parts.map((part) => [part.key, part])).values()];
    this.#progress = new BookProgress(this.#files);
    this.#slot = new KeptSlot(context.tabs);
  }

  /** Resolves with the record once every part is whole. A rejection names the part that failed. */
  async run(): Promise<DownloadRecord> {
    const { store } = this.#context;
    const stored = await store.storedParts(this.#record);
    const missing: StoredPart[] = [];
    for (const part of this.#files) {
      const progress = stored.get(part.key);
      if (progress?.isWhole) this.#addWhole(part, progress);
      else missing.push(part);
    }
    try {
      for (const part of missing)
        this.#addWhole(part, await this.#fetch(part, stored.get(part.key)));
    } finally {
      this.#slot.release();
    }
    const bytes = this.#progress.wholeBytes;
    return this.#saved(
      await store.update(this.#record, { bytes, size: bytes, stage: 'attachments' }),
    );
  }

  #addWhole({ duration }: StoredPart, { url, bytes }: Pick<PartProgress, 'url' | 'bytes'>): void {
    this.#progress.addWhole(duration, bytes);
    this.#origins.add(originOf(url));
  }

  async #fetch(part: StoredPart, progress: PartProgress | undefined): Promise<DownloadRecord> {
    const { signal, store } = this.#context;
    const file: DownloadRecord = {
      ...this.#record,
      part: part.key,
      addresses: [...part.url],
      url: part.url[0]!.url,
      bytes: 0,
      size: undefined,
      ...progress,
    };
    const context = this.#contextFor(part, file);
    if (this.#origins.size && !environment.isOnline()) context.running(false);
    try {
      const whole = await new Transfer(file, context, this.#origins.has(originOf(file.url))).run();
      if (environment.isGecko) await store.joinPieces(whole).catch(ignore);
      return whole;
    } catch (error) {
      throw signal.aborted || isStoreFault(error) ? error : this.#failureOf(part, error);
    }
  }

  #failureOf({ key, url }: StoredPart, cause: unknown): Error {
    const number = this.#parts.findIndex((part) => part.key === key) + 1;
    const reason = reasonOf(cause, offlineOr('unknown'));
    const text = `Part ${number} of the book (${url[0]!.url}) failed: ${reason.error}`;
    const error = new CodedError({ ...reason, error: text }, { cause });
    // A refusal erases the download, and one dead part must not cost those that are stored.
    return cause instanceof RefusedError && !this.#origins.size ? new RefusedError(error) : error;
  }

  #contextFor(part: StoredPart, file: DownloadRecord): TransferContext {
    const context = this.#context;
    const store: AudioStore = {
      intactAudioOf: (...args) => context.store.intactAudioOf(...args),
      writePiece: async (_, offset, piece, { stage, ...progress }) => {
        const totals = this.#progress.including(part.duration, progress);
        const own = { ...progress, isWhole: stage !== 'audio' };
        this.#saved(await context.store.writePiece(file, offset, piece, totals, own));
        return { ...file, ...progress, stage };
      },
    };
    return {
      ...context,
      store,
      tabs: this.#slot,
      saved: ignore,
      // A function identifier gives the book's name, which is no address of a part.
      freshAddresses: () => Promise.resolve([]),
      running: (isRunning) => {
        if (!isRunning) this.#slot.release();
        context.running(isRunning);
      },
    };
  }

  #saved(record: DownloadRecord | undefined): DownloadRecord {
    if (!record) throw new SupersededError();
    this.#context.saved((this.#record = record));
    return record;
  }
}
