import { environment } from '../../engine/environment';
import { UnreachableError } from '../../engine/network';
import { unresolved, WHILE_OFFLINE } from '../../engine/reasons';
import { FileChangedError } from '../../engine/remote/file-version';
import { CutOffError } from '../../engine/remote/remote-file';
import { Retries, sleep } from '../../engine/retry';
import { CodedError } from '../../formats/failure-reason';
import type { Address } from '../../formats/identifier';
import { isBareName } from '../../formats/url-key';
import { childController } from '../../utils/async';
import { AudioReader, type ReaderContext } from './audio-reader';
import { checkAddress } from './content';
import { isStoreFault, isTemporary, NotAFileError, RefusedError } from './errors';
import type { Slots } from './kept-slot';
import { AudioLocation, type LocationContext } from './location';
import type { DownloadRecord } from './record';
import { isPermanentFailure } from './refusals';

/** A host that makes a new version for each request may never finish one on a bad link. */
const MAX_RESTARTS = 5;

export interface TransferContext extends ReaderContext, LocationContext {
  readonly tabs: Slots;
  readonly signal: AbortSignal;
  /** Calls the app's identifier function again. Empty if there is none, or it fails. */
  freshAddresses(): Promise<Address[]>;
  /** Called with each location that is about to be fetched. */
  located(location: AudioLocation): void;
  /** Called when a round of tries begins, and when it fails. */
  running(isRunning: boolean): void;
  /** Called when audio comes again after a round has failed. */
  recovered(): void;
}

interface Outage {
  controller: AbortController;
  isOverdue: boolean;
}

/** Names the cause of a failure that `fetch` reports only as an unreachable host. */
function explained(error: unknown, { url }: AudioLocation): unknown {
  if (!(error instanceof UnreachableError)) return error;
  // Test support's `fetch` rejects with this, whose text must be kept.
  if (error.cause instanceof NotAFileError) return error.cause;
  return isBareName(url) ? new CodedError(unresolved(url)) : error;
}

/** Fetches the rest of one download's audio, trying each of its URLs in rounds. */
export class Transfer {
  readonly #context: TransferContext;
  readonly #retries: Retries;
  readonly #reader: AudioReader;
  readonly #rounds: AbortController;
  readonly #failures = new Map<string, unknown>();
  /** Where each URL was last fetched from. */
  readonly #locations = new Map<string, AudioLocation>();
  /** Until some URL has given audio, a failure is not retried as an outage. */
  #hasWorked: boolean;
  #fresh: Address[] = [];
  #lastAudioAt = environment.now();
  #restarts = 0;
  #outage: Outage | undefined;
  #isInRound = false;

  /** `hasHostWorked` says that its host has given other audio, such as the part before. */
  constructor(record: DownloadRecord, context: TransferContext, hasHostWorked = false) {
    this.#context = context;
    this.#retries = new Retries(context.retry);
    this.#reader = new AudioReader(record, context, () => this.#onAudioReceived());
    this.#rounds = childController(context.signal);
    this.#hasWorked = hasHostWorked || record.bytes > 0;
  }

  /** Resolves with the record once its audio is whole. It rejects with the first URL's cause. */
  async run(): Promise<DownloadRecord> {
    const { retry, signal, tabs } = this.#context;
    for (const address of this.#addresses) this.#check(address);
    if (this.#addresses.length && !retry.isEnabled && this.#retries.isOffline)
      throw new CodedError(WHILE_OFFLINE);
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
      await this.#read(address, signal);
    } catch (error) {
      if (signal.aborted || isStoreFault(error)) throw error;
      this.#failures.set(address.url, error);
      if (error instanceof FileChangedError && ++this.#restarts <= MAX_RESTARTS)
        await this.#try(address, signal);
    }
  }

  /** Reads from the first of the URL's locations that responds. */
  async #read(address: Address, signal: AbortSignal): Promise<void> {
    const reason = this.#failures.has(address.url) ? 'retry' : 'download';
    const errors: unknown[] = [];
    for (const location of await AudioLocation.allOf(address, reason, this.#context)) {
      signal.throwIfAborted();
      const { record } = this.#reader;
      this.#locations.set(address.url, location);
      this.#context.located(location);
      try {
        checkAddress(location);
        return await this.#reader.read(location, signal);
      } catch (error) {
        // A mirror may have another version, so stay with a host that has just given audio.
        const hasResponded = record !== this.#reader.record || error instanceof FileChangedError;
        if (hasResponded || isStoreFault(error)) throw error;
        errors.push(explained(error, location));
      }
    }
    throw errors.find(isTemporary) ?? errors[0];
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
    this.#context.recovered();
  }

  /** The first URL's failure, as a `RefusedError` if no URL will ever do. */
  async #finalError(): Promise<unknown> {
    const [first] = this.#failures.values();
    const hasBytes = this.#reader.record.bytes > 0;
    for (const [name, error] of this.#failures) {
      const url = this.#locations.get(name)?.url ?? name;
      if (!(await isPermanentFailure(url, error, hasBytes, this.#context.signal))) return first;
    }
    return new RefusedError(first);
  }
}
