import { environment } from '../../engine/environment';
import { FileChangedError, type FileVersion } from '../../engine/remote/file-version';
import { withIdleTimeout } from '../../engine/remote/idle-timeout';
import { CutOffError, OVERLAP, RemoteFile } from '../../engine/remote/remote-file';
import { OVERSTATED_BYTES, readToTrueEnd } from '../../engine/remote/true-end';
import { sleep, type RetryPolicy } from '../../engine/retry';
import { joinBytes } from '../../formats/bytes';
import { checkHeaders, checkSample, mimeTypeOf, SAMPLE, StationTrial } from './content';
import { isStoreFault, isTemporary, SupersededError } from './errors';
import type { AudioLocation } from './location';
import { PieceWriter, type Save } from './piece-writer';
import type { DownloadRecord, TransferProgress } from './record';
import type { Store } from './store';

/** After this many empty retries near the end, the host has overstated the size. */
const MAX_EMPTY_CUTS = 3;
/** A chunk waits at most this long for playback, so that the socket stays alive. */
const MAX_YIELD = 5000;
const YIELD_STEP = 250;

export interface AudioStore extends Pick<Store, 'intactAudioOf'> {
  writePiece(
    record: DownloadRecord,
    offset: number,
    piece: Blob,
    progress: TransferProgress & Pick<DownloadRecord, 'stage'>,
  ): Promise<DownloadRecord | undefined>;
}

export interface ReaderContext {
  readonly store: AudioStore;
  readonly retry: RetryPolicy;
  isNetworkNeeded(): boolean;
  saved(record: DownloadRecord): void;
}

/** Makes the first chunk long enough to detect the file's type. */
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

/** A redirect holds the address that a name resolved to, which is never stored. */
const storable = (version: FileVersion, { isResolved }: AudioLocation): FileVersion =>
  isResolved ? { ...version, redirect: undefined } : version;

/** Reads one download's audio into the store, from its last byte on. It never retries. */
export class AudioReader {
  record: DownloadRecord;
  readonly #context: ReaderContext;
  readonly #onAudio: () => void;
  /** URLs that now serve another version. The stored bytes stay until new ones arrive. */
  readonly #changedUrls = new Set<string>();
  #emptyCuts = 0;

  constructor(record: DownloadRecord, context: ReaderContext, onAudio: () => void) {
    this.record = record;
    this.#context = context;
    this.#onAudio = onAudio;
  }

  /** Resolves once the audio is whole. After a `FileChangedError`, the next read of that URL starts over. */
  async read(location: AudioLocation, signal: AbortSignal): Promise<void> {
    const url = location.name;
    try {
      await this.#readFrom(this.#changedUrls.has(url) ? 0 : this.record.bytes, location, signal);
    } catch (error) {
      if (error instanceof FileChangedError) this.#changedUrls.add(url);
      throw error;
    }
  }

  async #readFrom(from: number, location: AudioLocation, signal: AbortSignal): Promise<void> {
    const before = from ? await this.#storedTail() : undefined;
    const file = new RemoteFile(location, {
      version: from ? this.#versionAt(location) : undefined,
      send: environment.fetchDownload,
    });
    let headers = new Headers();
    const chunks = withIdleTimeout(
      this.#context.retry.times.tryTimeout,
      signal,
      (readSignal, arrived) =>
        readToTrueEnd(file, from, readSignal, {
          before,
          onResponse: (response) => checkHeaders((headers = response.headers)),
          onSkip: arrived,
        }),
    );

    let mimeType = from ? this.record.mimeType : undefined;
    let trial: StationTrial | undefined;
    const writer = new PieceWriter(from, (...piece) =>
      this.#save(
        { url: location.name, mimeType, copy: storable(file.version, location) },
        ...piece,
      ),
    );
    try {
      for await (const chunk of from ? chunks : withSample(chunks)) {
        if (!mimeType) checkSample(chunk);
        mimeType ??= mimeTypeOf(chunk, headers, location);
        const mayBeStation = file.version.size === undefined && this.record.options.live !== false;
        if (mayBeStation) (trial ??= new StationTrial(mimeType)).arrived(chunk.length);
        this.#emptyCuts = 0;
        this.#onAudio();
        await writer.write(chunk);
        // Yielding during the trial would make a file look as slow as a station.
        if (!trial || trial.isOver) await this.#yieldToPlayback(signal);
      }
    } catch (error) {
      if (isTemporary(error) && !isStoreFault(error) && !signal.aborted) await writer.flush();
      if (!this.#hasEndedShort(error, location)) throw error;
    }
    await writer.close();
  }

  /** Validators differ between hosts, so compare a mirror's or a name's version by size and bytes. */
  #versionAt({ name, isResolved }: AudioLocation): FileVersion | undefined {
    const { copy } = this.record;
    return name === this.record.url && !isResolved ? copy : { size: copy?.size };
  }

  #hasEndedShort(error: unknown, { name: url }: AudioLocation): boolean {
    const { bytes, size = Infinity } = this.record;
    const isSameVersion = bytes > 0 && url === this.record.url && !this.#changedUrls.has(url);
    const isNearEnd = isSameVersion && size - bytes <= OVERSTATED_BYTES;
    return error instanceof CutOffError && isNearEnd && ++this.#emptyCuts > MAX_EMPTY_CUTS;
  }

  async #storedTail(): Promise<Uint8Array> {
    const audio = await this.#context.store.intactAudioOf(this.record, OVERLAP);
    if (!audio) throw new FileChangedError();
    return audio.tail;
  }

  async #save(
    source: Pick<DownloadRecord, 'url' | 'mimeType'> & { copy: FileVersion },
    ...[offset, piece, isLast]: Parameters<Save>
  ): Promise<void> {
    const bytes = offset + piece.size;
    const record = await this.#context.store.writePiece(this.record, offset, piece, {
      ...source,
      bytes,
      size: isLast ? bytes : source.copy.size,
      stage: isLast ? 'attachments' : 'audio',
    });
    if (!record) throw new SupersededError();
    if (!offset) this.#changedUrls.clear();
    this.#context.saved((this.record = record));
  }

  /** Not reading the response makes its host stop sending, which frees the link. */
  async #yieldToPlayback(signal: AbortSignal): Promise<void> {
    for (let ms = 0; ms < MAX_YIELD && this.#context.isNetworkNeeded(); ms += YIELD_STEP)
      await sleep(YIELD_STEP, signal);
  }
}
