import type { AudioFile, ByteSource, FileRun } from '../../formats/audio/audio-file';
import { secondsOf, type Packet, type Run } from '../../formats/audio/packet';
import { childController, ignore } from '../../utils/async';
import { environment } from '../environment';
import type { ReadAhead } from '../remote/read-ahead';
import { dropsDecoderDelay } from './packaging';
import { isBufferFull, OVERHANG, ROUNDING, type MediaSourceWriter } from './writer';

export interface OpenFile {
  bytes: ReadAhead;
  audio: AudioFile;
  /** The average bytes per second. */
  rate: number;
}

export interface FeedListener {
  /** Gives the runs to append in place of those that are read. */
  process(
    feed: FileFeed,
    runs: AsyncIterable<FileRun>,
    signal: AbortSignal,
  ): AsyncIterable<FileRun>;
  /** Resolves when the playhead is near enough to `time` for its audio to be appended. */
  whenNeeded(feed: FileFeed, time: number): Promise<void>;
  /** The buffer is full at `time`. Lowers its target, and returns whether to try again. */
  shrinkBuffer(time: number): boolean;
  arrived(feed: FileFeed): void;
  changed(): void;
}

/** A buffer this many seconds shorter than what was appended has dropped some of it. */
const SHORTFALL = 0.1;
/** Seconds that a decoder needs before the audio that is to be heard. */
const PREROLL = 0.3;

/** The packets that begin at `from` or later, of those that begin at `time`. */
function packetsFrom(from: number, { time, packets }: Run): Run {
  let count = 0;
  while (count < packets.length && time < from - ROUNDING) time += secondsOf([packets[count++]!]);
  return { time, packets: packets.slice(count) };
}

/** Appends one file to a timeline that it may share, without its encoder's delay and padding. */
export class FileFeed {
  readonly file: OpenFile;
  readonly #writer: MediaSourceWriter;
  readonly #listener: FeedListener;
  readonly #controller: AbortController;
  #reading: AbortController | undefined;
  #foundEnd: number | undefined;
  /** Where the file begins on the timeline, in seconds. */
  readonly start: number;
  /** `from` and `appendedTo` bound what has been appended since the last `feed`. */
  from = 0;
  appendedTo = 0;
  /** `reading` waits for bytes. `waiting` waits for the playhead or the SourceBuffer. */
  status: 'reading' | 'waiting' | 'complete' | 'failed' = 'reading';
  /** The request for the bytes that are needed next has failed. */
  isInterrupted = false;

  constructor(
    file: OpenFile,
    start: number,
    writer: MediaSourceWriter,
    listener: FeedListener,
    signal: AbortSignal,
  ) {
    this.file = file;
    this.start = start;
    this.#writer = writer;
    this.#listener = listener;
    this.#controller = childController(signal);
    file.bytes.retain(this.#controller.signal);
    // If the survey fails, the duration stays an estimate until reading corrects it.
    const survey = file.audio.survey?.(this.#source(this.#controller.signal), Infinity);
    survey?.then(() => listener.changed(), ignore);
  }

  /** An estimate, until the last audio has been appended. */
  get end(): number {
    if (this.status === 'complete') return this.#foundEnd!;
    return Math.max(this.#foundEnd ?? this.start + this.file.audio.duration, this.appendedTo);
  }

  /** Restarts appending from this time on the timeline. */
  feed(from: number): void {
    this.from = this.appendedTo = from;
    // GStreamer fails a seek to the start position while it is taking audio from time 0.
    const isAfterZero = environment.usesGStreamer && from > this.start;
    this.#restart(from, isAfterZero ? from - PREROLL : undefined);
  }

  /** Reads the file again from `time`, and replaces what is buffered beyond `keptUntil`. */
  reread(time: number, keptUntil: number): void {
    this.appendedTo = Math.min(keptUntil, this.appendedTo);
    this.#restart(time, this.appendedTo > this.from ? this.appendedTo : undefined);
  }

  close(): void {
    this.#controller.abort();
  }

  #restart(from: number, spliceAt?: number): void {
    this.#reading?.abort();
    const { signal } = (this.#reading = childController(this.#controller.signal));
    this.status = 'reading';
    this.isInterrupted = false;
    this.#append(from, spliceAt, signal).catch(() => {
      if (signal.aborted) return;
      this.status = 'failed';
      this.#listener.changed();
    });
  }

  #source(signal: AbortSignal): ByteSource {
    return this.file.bytes.source(signal, {
      arrived: () => {
        this.isInterrupted = false;
        this.#listener.arrived(this);
      },
      interrupted: () => {
        this.isInterrupted = true;
        this.#listener.changed();
      },
    });
  }

  async *#read(from: number, signal: AbortSignal): AsyncGenerator<FileRun> {
    const { audio } = this.file;
    const source = this.#source(signal);
    await audio.survey?.(source, from - this.start).catch(ignore);
    yield* audio.read(from - this.start, source);
  }

  async #append(from: number, spliceAt: number | undefined, signal: AbortSignal): Promise<void> {
    const { audio } = this.file;
    const origin = this.start + (dropsDecoderDelay(audio.format) ? (audio.decoderDelay ?? 0) : 0);
    let end = Infinity;
    for await (const run of this.#listener.process(this, this.#read(from, signal), signal)) {
      signal.throwIfAborted();
      const placed = { time: origin + run.time, packets: run.packets };
      const { time, packets } = packetsFrom(spliceAt ?? -Infinity, placed);
      end = this.start + (run.end ?? Infinity);
      if (!packets.length) continue;
      this.status = 'waiting';
      if (spliceAt !== undefined) await this.#writer.removeFrom(time);
      spliceAt = undefined;
      await this.#appendWhenNeeded(packets, time, end, signal);
      signal.throwIfAborted();
      this.status = 'reading';
      this.appendedTo = this.#writer.bufferedEnd ?? from;
      this.#listener.changed();
    }
    signal.throwIfAborted();
    const held = this.#writer.bufferedEnd ?? 0;
    const isEmpty = held <= this.start + OVERHANG;
    if (isEmpty || end === Infinity) throw new Error('The file has no audio there');
    this.#foundEnd = end - held > SHORTFALL ? held : end;
    this.status = 'complete';
    this.#listener.changed();
  }

  async #appendWhenNeeded(
    packets: readonly Packet[],
    time: number,
    end: number,
    signal: AbortSignal,
  ): Promise<void> {
    await this.#listener.whenNeeded(this, time);
    signal.throwIfAborted();
    try {
      await this.#writer.append(packets, time, [this.start, end]);
    } catch (error) {
      if (signal.aborted || !isBufferFull(error) || !this.#listener.shrinkBuffer(time)) throw error;
      await this.#appendWhenNeeded(packets, time, end, signal);
    }
  }
}
