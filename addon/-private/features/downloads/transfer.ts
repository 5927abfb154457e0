import { environment } from '../../engine/environment';
import { HttpError } from '../../engine/network';
import { CopyChangedError } from '../../engine/remote/copy';
import { patiently } from '../../engine/remote/patience';
import { CutOffError, OVERLAP, RemoteFile } from '../../engine/remote/remote-file';
import { OVERSTATED_BYTES, readToTrueEnd } from '../../engine/remote/true-end';
import { Retries, sleep, type RetryPolicy } from '../../engine/retry';
import type { XhrOptions } from '../../engine/types';
import { OFFLINE } from '../../formats/error-text';
import type { Address } from '../../formats/identifier';
import { joinBytes } from '../../formats/text';
import { childOf } from '../../utils/async';
import {
  checkAddress,
  checkHeaders,
  checkSample,
  mimeTypeOf,
  SAMPLE,
  StationTrial,
} from './content';
import { NotAFileError, RemovedError, StorageError } from './errors';
import { PieceWriter, type Save } from './piece-writer';
import type { Store } from './store';
import type { DownloadRecord } from './types';

/** A host that makes a new copy for each request may never give all of one over a bad link. */
const MOST_RESTARTS = 5;
/** After so many tries near the end that bring no byte, the host has no more. */
const MOST_FRUITLESS_CUTS = 3;
/** While a sound needs the network, each chunk waits this long at most, which keeps the socket alive. */
const LONGEST_YIELD = 5000;
const YIELD_STEP = 250;

export interface TransferContext {
  readonly store: Store;
  readonly retry: RetryPolicy;
  readonly signal: AbortSignal;
  /** The newest that the app has given. */
  xhr(): XhrOptions | undefined;
  isNetworkNeeded(): boolean;
  saved(record: DownloadRecord): void;
  /** Hears each try begin and fail. */
  running(isRunning: boolean): void;
}

const isStoreGone = (error: unknown): boolean =>
  error instanceof StorageError || error instanceof RemovedError;

/** Test support's `fetch` refuses a URL in the words of its script. */
function refusalIn(error: unknown): NotAFileError | undefined {
  const { cause } = error as Error;
  return cause instanceof NotAFileError ? cause : undefined;
}

function mayPass(error: unknown): boolean {
  if (error instanceof HttpError) return error.status >= 500 || [408, 429].includes(error.status);
  return !isStoreGone(error) && !(error instanceof NotAFileError);
}

/** The start of a read comes as one chunk, which is long enough to show what the file is. */
async function* withSample(
  chunks: AsyncIterable<Uint8Array<ArrayBuffer>>,
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  let sample: Uint8Array<ArrayBuffer> | undefined = new Uint8Array();
  for await (const chunk of chunks) {
    const joined: Uint8Array<ArrayBuffer> = sample ? joinBytes([sample, chunk]) : chunk;
    sample = sample && joined.length < SAMPLE ? joined : undefined;
    if (!sample) yield joined;
  }
  if (sample) yield sample;
}

/** Brings the rest of one download's audio from one URL into the store. */
class Transfer {
  readonly #address: Address;
  readonly #context: TransferContext;
  readonly #retries: Retries;
  record: DownloadRecord;
  /** Until this URL has given audio, a failure is no outage: it may never work. */
  #hasWorked: boolean;
  /** The stored bytes are of a copy that the host no longer has. They stay until new ones come. */
  #isOutdated = false;
  #restarts = 0;
  #fruitlessCuts = 0;
  #outage: AbortController | undefined;

  constructor(record: DownloadRecord, address: Address, context: TransferContext) {
    this.record = record;
    this.#address = address;
    this.#context = context;
    this.#retries = new Retries(context.retry);
    this.#hasWorked = record.bytes > 0 && record.url === address.url;
  }

  async run(): Promise<void> {
    const { retry, signal } = this.#context;
    checkAddress(this.#address, this.record.options.live);
    if (!retry.isEnabled && this.#retries.isOffline) throw new Error(OFFLINE);

    const trying = childOf(signal);
    let failure: unknown;
    await this.#retries.repeat(trying.signal, async () => {
      try {
        this.#context.running(true);
        await this.#read(trying.signal);
        trying.abort();
      } catch (error) {
        if (trying.signal.aborted) return;
        failure = error;
        this.#isOutdated ||= error instanceof CopyChangedError;
        if (this.#isWorthAnotherTry(error)) this.#noteOutage(trying);
        else trying.abort();
      }
    });
    signal.throwIfAborted();
    if (this.record.stage === 'audio') throw failure;
  }

  #isWorthAnotherTry(error: unknown): boolean {
    if (error instanceof CopyChangedError) return ++this.#restarts <= MOST_RESTARTS;
    const isOutage = this.#hasWorked || error instanceof CutOffError || this.#retries.isOffline;
    return this.#context.retry.isEnabled && isOutage && mayPass(error);
  }

  #noteOutage(trying: AbortController): void {
    this.#context.running(false);
    if (this.#outage) return;
    this.#outage = childOf(trying.signal);
    this.#retries.dropped();
    this.#retries.giveUpLater(false, this.#outage.signal, () => trying.abort());
  }

  #noteAudio(): void {
    this.#hasWorked = true;
    this.#fruitlessCuts = 0;
    if (!this.#outage) return;
    this.#outage.abort();
    this.#outage = undefined;
    this.#retries.recovered();
  }

  /** One try, from the last stored byte to the end. */
  async #read(signal: AbortSignal): Promise<void> {
    const from = this.#isOutdated ? 0 : this.record.bytes;
    const before = from ? await this.#storedTail() : undefined;
    const file = new RemoteFile(
      { url: this.#address.url, options: { xhr: this.#context.xhr() } },
      { copy: from ? this.record.copy : undefined, send: environment.fetchDownload },
    );
    let headers = new Headers();
    const chunks = patiently(this.#context.retry.times.tryTimeout, signal, (life, arrived) =>
      readToTrueEnd(file, from, life, {
        before,
        onAnswer: (response) => checkHeaders((headers = response.headers)),
        onSkip: arrived,
      }),
    );

    let mimeType = from ? this.record.mimeType : undefined;
    let trial: StationTrial | undefined;
    const writer = new PieceWriter(from, (...piece) => this.#save(file, mimeType, ...piece));
    try {
      for await (const chunk of from ? chunks : withSample(chunks)) {
        if (!mimeType) checkSample(chunk);
        mimeType ??= mimeTypeOf(chunk, headers, this.#address);
        const mayBeStation = file.copy.size === undefined && this.record.options.live !== false;
        if (mayBeStation) (trial ??= new StationTrial(mimeType)).arrived(chunk.length);
        this.#noteAudio();
        await writer.write(chunk);
        // Holding back would make a file look as slow as a station.
        if (!trial || trial.isOver) await this.#yieldToPlayback(signal);
      }
    } catch (error) {
      if (mayPass(error) && !this.#context.signal.aborted) await writer.flush();
      if (!this.#hasEndedShort(error)) throw error;
    }
    await writer.close();
  }

  #hasEndedShort(error: unknown): boolean {
    const { bytes, size = Infinity } = this.record;
    const isNearEnd = !this.#isOutdated && size - bytes <= OVERSTATED_BYTES;
    return error instanceof CutOffError && isNearEnd && ++this.#fruitlessCuts > MOST_FRUITLESS_CUTS;
  }

  async #storedTail(): Promise<Uint8Array> {
    const audio = await this.#context.store.audioOf(this.record);
    const tail = await audio
      .slice(-OVERLAP)
      .arrayBuffer()
      .catch(() => undefined);
    if (!tail || audio.size !== this.record.bytes) throw new CopyChangedError();
    return new Uint8Array(tail);
  }

  async #save(
    { copy }: RemoteFile,
    mimeType: string | undefined,
    ...[offset, piece, isLast]: Parameters<Save>
  ): Promise<void> {
    const bytes = offset + piece.size;
    const record = await this.#context.store.writePiece(this.record, offset, piece, {
      url: this.#address.url,
      bytes,
      size: isLast ? bytes : copy.size,
      mimeType,
      copy,
      stage: isLast ? 'attachments' : 'audio',
    });
    if (!record) throw new RemovedError();
    this.#isOutdated = false;
    this.#context.saved((this.record = record));
  }

  /** While nothing reads a response, its host has to stop sending, and the link is free. */
  async #yieldToPlayback(signal: AbortSignal): Promise<void> {
    for (let ms = 0; ms < LONGEST_YIELD && this.#context.isNetworkNeeded(); ms += YIELD_STEP)
      await sleep(YIELD_STEP, signal);
  }
}

/** Stores the audio from the first URL that works. It rejects with the first one's cause if none does. */
export async function transferAudio(
  stored: DownloadRecord,
  context: TransferContext,
): Promise<void> {
  const isUnderWay = ({ url }: Address): boolean => stored.bytes > 0 && url === stored.url;
  const addresses = [...stored.addresses].sort((a, b) => +isUnderWay(b) - +isUnderWay(a));
  const failures: unknown[] = [];
  let record = stored;
  for (const address of addresses) {
    const transfer = new Transfer(record, address, context);
    try {
      return await transfer.run();
    } catch (error) {
      if (context.signal.aborted || isStoreGone(error)) throw error;
      failures.push(refusalIn(error) ?? error);
      record = transfer.record;
    }
  }
  throw failures[0];
}
