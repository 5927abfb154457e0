import type { AudioFile } from '../../formats/audio/audio-file';
import { errorText } from '../../formats/error-text';
import { childOf, onAbort, pending, type Pending } from '../../utils/async';
import { dropsDecoderDelay } from './packaging';
import { RangeReader, type RemoteFile } from './remote-file';
import type { MediaSourceWriter } from './writer';

export interface OpenFile {
  remote: RemoteFile;
  audio: AudioFile;
}

export interface FeedListener {
  /** Resolves when audio from that time on the timeline is wanted. */
  whenWanted(time: number): Promise<void>;
  arrived(feed: FileFeed): void;
  /** A request has failed, and the feed waits for `retry`. */
  interrupted(feed: FileFeed, reason: string): void;
  failed(feed: FileFeed, reason: string): void;
  /** Audio has been appended, and perhaps the last of it. */
  appended(feed: FileFeed): void;
}

/** Appends one file to a timeline that it may share, without its encoder's delay and padding. */
export class FileFeed {
  readonly file: OpenFile;
  readonly #writer: MediaSourceWriter;
  readonly #listener: FeedListener;
  #reading: AbortController | undefined;
  #reader: RangeReader | undefined;
  #retry: Pending<void> | undefined;
  #try: Pending<void> | undefined;
  /** Where it lies on the timeline, in seconds. Its end is exact once it is complete. */
  readonly start: number;
  end: number;
  /** The part of the timeline that it has been asked for and has appended. */
  from = 0;
  appendedTo = 0;
  isComplete = false;

  constructor(file: OpenFile, start: number, writer: MediaSourceWriter, listener: FeedListener) {
    this.file = file;
    this.start = start;
    this.end = start + file.audio.duration;
    this.#writer = writer;
    this.#listener = listener;
  }

  /** Appends from that time on the timeline, in place of whatever it was appending. */
  feed(from: number, parent: AbortSignal): void {
    this.stop();
    const { signal } = (this.#reading = childOf(parent));
    this.from = this.appendedTo = from;
    this.isComplete = false;
    onAbort(signal, () => [this.#retry, this.#try].forEach((waiter) => waiter?.resolve()));
    this.#append(from, signal).catch((error) => {
      if (!signal.aborted) this.#listener.failed(this, errorText(error));
    });
  }

  stop(): void {
    this.#reading?.abort();
  }

  /** Asks again for the bytes that it waits for. Resolves when that request has failed. */
  retry(): Promise<void> {
    if (!this.#reader?.isWaiting) this.#listener.arrived(this);
    else if (this.#retry) this.#retry.resolve();
    else this.#reader.restart();
    this.#retry = undefined;
    return (this.#try = pending()).promise;
  }

  async #append(from: number, signal: AbortSignal): Promise<void> {
    this.#retry = undefined;
    const reader = (this.#reader = new RangeReader(this.file.remote, signal, {
      arrived: () => this.#listener.arrived(this),
      interrupted: (reason) => {
        const { promise } = (this.#retry = pending());
        this.#try?.resolve();
        this.#listener.interrupted(this, reason);
        return promise;
      },
    }));
    const { format, decoderDelay = 0 } = this.file.audio;
    const origin = this.start + (dropsDecoderDelay(format) ? decoderDelay : 0);
    let end = Infinity;
    for await (const run of this.file.audio.read(from - this.start, (at) => reader.read(at))) {
      const time = origin + run.time;
      end = this.start + (run.end ?? Infinity);
      await this.#listener.whenWanted(time);
      signal.throwIfAborted();
      await this.#writer.append(run.packets, time, [this.start, end]);
      signal.throwIfAborted();
      this.appendedTo = this.#writer.buffered.at(-1)?.[1] ?? from;
      this.end = Math.max(this.end, this.appendedTo);
      this.#listener.appended(this);
    }
    this.end = end;
    this.isComplete = true;
    this.#listener.appended(this);
  }
}
