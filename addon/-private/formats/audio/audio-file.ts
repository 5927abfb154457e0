import { joinBytes, type ReadRange } from '../bytes';
import type { AudioFormat, Run } from './packet';

export interface ByteSource {
  /** Changes if the host starts to serve another version of the file. */
  readonly size: number;
  /** Chunks of any size. May throw a `Discontinuity`. */
  read(from: number): AsyncIterable<Uint8Array>;
  /** Reads a range without disturbing a `read`. Gives less at the end of the file. */
  peek(from: number, length: number): Promise<Uint8Array>;
  /** Whether these bytes are buffered, or will arrive sooner than a new request would. */
  isCheapToRead(from: number, to: number): boolean;
}

/** The bytes from `at` on belong to another version of the file. */
export class Discontinuity extends Error {
  readonly at: number;

  constructor(at: number) {
    super('The file has changed on its host');
    this.at = at;
  }
}

export interface SeekPoint {
  byte: number;
  time: number;
}

export interface FileRun extends Run {
  /** Where the audio ends and the padding begins. Always set on the last run. */
  end?: number;
}

/** LUFS, as a file's ReplayGain or R128 tags imply. */
export interface StatedLoudness {
  track?: number;
  album?: number;
}

/** A file whose header has been read. Time 0 is its first sample after the encoder's delay. */
export interface AudioFile {
  readonly format: AudioFormat;
  /** Seconds. An estimate, which `read` and `survey` may correct. */
  readonly duration: number;
  /** The seconds of the trimmed start that are the decoder's delay. */
  readonly decoderDelay?: number;
  /** Missing if the file has no gain tag, or has it out of reach behind a large cover. */
  readonly statedLoudness?: StatedLoudness;
  /** Reads the headers of files that were joined to the first, up to that time. */
  survey?(source: ByteSource, seconds: number): Promise<void>;
  /** Starts a little before that time, so that the decoder has settled by then. */
  read(seconds: number, source: ByteSource): AsyncGenerator<FileRun>;
}

async function readRange(source: ByteSource, from: number, length: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let left = length;
  for await (const chunk of source.read(from)) {
    chunks.push(chunk.subarray(0, left));
    if ((left -= chunk.length) <= 0) break;
  }
  return joinBytes(chunks);
}

/** Uses `read` and not `peek`, so that the same request goes on to the audio. */
export function rangeReaderOf(source: ByteSource): ReadRange {
  return (from, length) =>
    readRange(source, from, length).catch((error) => {
      // The request that skips a cover may get another version, with the same cover.
      const isOneVersion = error instanceof Discontinuity && error.at === from;
      if (isOneVersion) return readRange(source, from, length);
      throw error;
    });
}
