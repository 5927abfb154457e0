import { joinBytes, type ReadRange } from '../bytes';
import type { AudioFormat, Run } from './packet';

/** A file's bytes, wherever they come from. */
export interface ByteSource {
  /** It changes if the source goes on in another copy of the file. */
  readonly size: number;
  /** From an offset on, in chunks of any size. It may throw a `Discontinuity`. */
  read(from: number): AsyncIterable<Uint8Array>;
  /** A look elsewhere, which disturbs no read. It gives less at the file's end. */
  peek(from: number, length: number): Promise<Uint8Array>;
  /** Whether reading these bytes would take no longer than a new request. */
  isCheapToRead(from: number, to: number): boolean;
}

/** The bytes from this offset on are of another copy, and do not follow those before it. */
export class Discontinuity extends Error {
  readonly at: number;

  constructor(at: number) {
    super('The file has changed on its host');
    this.at = at;
  }
}

/** A byte of a file, and the seconds of audio before it. */
export interface SeekPoint {
  byte: number;
  time: number;
}

export interface FileRun extends Run {
  /** Where the audio ends and the padding begins. The last run always gives it. */
  end?: number;
}

/** A file whose header has been read. Time 0 is its first sample after the encoder's delay. */
export interface AudioFile {
  readonly format: AudioFormat;
  /** In seconds, as far as is known. Reading and surveying may correct it. */
  readonly duration: number;
  /** How many seconds of what is left out at its start are the decoder's delay. */
  readonly decoderDelay?: number;
  /** Looks further into a file whose first header is not the whole story, until it knows that time. */
  survey?(source: ByteSource, seconds: number): Promise<void>;
  /** Its packets, from a little before that time, so that a decoder has settled by then. */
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

/** Reads parts that lie on the way to the audio, so that what follows them comes too. */
export function rangeReaderOf(source: ByteSource): ReadRange {
  return (from, length) =>
    readRange(source, from, length).catch((error) => {
      // The request that steps over a cover may bring another copy, with the same cover.
      const isOneVersion = error instanceof Discontinuity && error.at === from;
      if (isOneVersion) return readRange(source, from, length);
      throw error;
    });
}
