import { environment } from '../../engine/environment';
import { FileChangedError } from '../../engine/remote/file-version';
import { CutOffError } from '../../engine/remote/remote-file';
import { Retries, sleep } from '../../engine/retry';
import { OFFLINE } from '../../formats/error-text';
import type { Address } from '../../formats/identifier';
import { childController } from '../../utils/async';
import { AudioReader, type ReaderContext } from './audio-reader';
import { checkAddress } from './content';
import { isStoreFault, isTemporary, NotAFileError, RefusedError } from './errors';
import type { DownloadRecord } from './record';
import { isPermanentFailure } from './refusals';
import type { DownloadTabs } from './tabs';

/** A host that makes a new version for each request may never finish one on a bad link. */
const MAX_RESTARTS = 5;

export interface TransferContext extends ReaderContext {
  readonly tabs: DownloadTabs;
  readonly signal: AbortSignal;
  /** Calls the app's identifier function again. Empty if there is none, or it fails. */
  freshAddresses(): Promise<Address[]>;
  /** Called when a round of tries begins, and when it fails. */
  running(isRunning: boolean): void;
}

interface Outage {
  controller: AbortController;
  isOverdue: boolean;
}

/** Test support's `fetch` rejects with a `NotAFileError`, whose text must be kept. */
function unwrapped(error: unknown): unknown {
  const { cause } = error as Error;
  return cause instanceof NotAFileError ? cause : error;
}

/** Fetches the rest of one download's audio, trying each of its URLs in rounds. */
export class Transfer {
  readonly #context: TransferContext;
  readonly #retries: Retries;
  readonly #reader: AudioReader;
  readonly #rounds: AbortController;
  readonly #failures = new Map<string, unknown>();
  /** Until some URL has given audio, a failure is not retried as an outage. */
  #hasWorked: boolean;
  #fresh: Address[] = [];
  #lastAudioAt = environment.now();
  #restarts = 0;
  #outage: Outage | undefined;
  #isInRound = false;

  constructor(record: DownloadRecord, context: TransferContext) {
    this.#context = context;
    this.#retries = new Retries(context.retry);
    this.#reader = new AudioReader(record, context, () => this.#onAudioReceived());
    this.#rounds = childController(context.signal);
    this.#hasWorked = record.bytes > 0;
  }

  /** Resolves with the record once its audio is whole. It rejects with the first URL's cause. */
  async run(): Promise<DownloadRecord> {
    const { retry, signal, tabs } = this.#context;
    for (const address of this.#addresses) this.#check(address);
    if (this.#addresses.length && !retry.isEnabled && this.#retries.isOffline)
      throw new Error(OFFLINE);
    if (!this.#addresses.length) throw await this.#finalError();

    try {
      await this.#retries.repeat(this.#rounds.signal, async () => {
        this.#isInRound = true;
        // Hold a slot for one round only, so that waiting for a host blocks no other download.
        await tabs.inSlot(signal, (slot) => this.#round(slot));
        this.#isInRound = false;
        if (this.#isWorthAnotherRound) this.#beginOutage();
        else this.#rounds.abort();
      });
    } finally {
      this.#rounds.abort();
    }
    signal.throwIfAborted();
    if (this.#isWhole) return this.#reader.record;
    throw await this.#finalError();
  }

  get #isWhole(): boolean {
    return this.#reader.record.stage !== 'audio';
  }

  /** The URLs that are worth a try, first the one that the stored bytes came from. */
  get #addresses(): Address[] {
    const { addresses, bytes, url } = this.#reader.record;
    const underWay = bytes ? [{ ...addresses.find((one) => one.url === url), url }] : [];
    const all = [...underWay, ...this.#fresh, ...addresses];
    return all.filter(
      (one, n) => all.findIndex((other) => other.url === one.url) === n && this.#mayWork(one),
    );
  }

  get #isWorthAnotherRound(): boolean {
    if (this.#isWhole || this.#outage?.isOverdue || !this.#context.retry.isEnabled) return false;
    const wasCut = [...this.#failures.values()].some((error) => error instanceof CutOffError);
    return this.#addresses.length > 0 && (this.#hasWorked || wasCut || this.#retries.isOffline);
  }

  /** A dropped URL is retried alone for `mirrorAfter`. */
  get #isTooSoonForMirrors(): boolean {
    const { isEnabled, times } = this.#context.retry;
    return (
      isEnabled && this.#hasWorked && environment.now() - this.#lastAudioAt < times.mirrorAfter
    );
  }

  #mayWork({ url }: Address): boolean {
    const failure = this.#failures.get(url);
    return failure instanceof FileChangedError
      ? this.#restarts <= MAX_RESTARTS
      : isTemporary(failure);
  }

  #check(address: Address): void {
    try {
      checkAddress(address, this.#reader.record.options.live);
    } catch (error) {
      this.#failures.set(address.url, error);
    }
  }

  async #round(signal: AbortSignal): Promise<void> {
    this.#context.running(true);
    const tried = this.#addresses;
    for (const address of tried) {
      await this.#try(address, signal);
      const isOwn = address.url === this.#reader.record.url && this.#mayWork(address);
      if (this.#isWhole || (isOwn && this.#isTooSoonForMirrors)) return;
    }

    // A signed URL may have expired.
    const timeout = sleep(this.#context.retry.times.tryTimeout, signal).then(() => []);
    this.#fresh = await Promise.race([this.#context.freshAddresses(), timeout]);
    for (const address of this.#fresh) this.#check(address);
    for (const address of this.#addresses) {
      if (!this.#isWhole && !tried.some(({ url }) => url === address.url))
        await this.#try(address, signal);
    }
  }

  async #try(address: Address, signal: AbortSignal): Promise<void> {
    try {
      await this.#reader.read(address, signal);
    } catch (error) {
      if (signal.aborted || isStoreFault(error)) throw error;
      this.#failures.set(address.url, unwrapped(error));
      if (error instanceof FileChangedError && ++this.#restarts <= MAX_RESTARTS)
        await this.#try(address, signal);
    }
  }

  #beginOutage(): void {
    this.#context.running(false);
    if (this.#outage) return;
    const controller = childController(this.#rounds.signal);
    const outage: Outage = (this.#outage = { controller, isOverdue: false });
    this.#retries.dropped();
    this.#retries.giveUpLater(false, controller.signal, () => {
      outage.isOverdue = true;
      // A round may have spent all this time waiting for a slot.
      if (!this.#isInRound) this.#rounds.abort();
    });
  }

  #onAudioReceived(): void {
    this.#hasWorked = true;
    this.#lastAudioAt = environment.now();
    if (!this.#outage) return;
    this.#outage.controller.abort();
    this.#outage = undefined;
    this.#retries.recovered();
  }

  /** The first URL's failure, as a `RefusedError` if no URL will ever do. */
  async #finalError(): Promise<unknown> {
    const [first] = this.#failures.values();
    const hasBytes = this.#reader.record.bytes > 0;
    for (const [url, error] of this.#failures) {
      if (!(await isPermanentFailure(url, error, hasBytes, this.#context.signal))) return first;
    }
    return new RefusedError(first);
  }
}
