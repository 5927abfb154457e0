import { joinBytes } from '../text';
import type { AudioFormat, Run } from './packet';

/** Gives a file's bytes from an offset on, in chunks of any size. */
export type ReadBytes = (from: number) => AsyncIterable<Uint8Array>;

export interface FileRun extends Run {
  /** Where the audio ends and the padding begins. The last run always gives it. */
  end?: number;
}

/** A file whose header has been read. Time 0 is its first sample after the encoder's delay. */
export interface AudioFile {
  readonly format: AudioFormat;
  /** In seconds, as the header has it. */
  readonly duration: number;
  /** How many seconds of what is left out at its start are the decoder's delay. */
  readonly decoderDelay?: number;
  /** Its packets, from a little before that time, so that a decoder has settled by then. */
  read(seconds: number, readBytes: ReadBytes): AsyncGenerator<FileRun>;
}

/** At least `count` bytes from an offset, unless the file ends first. */
export async function readAtLeast(
  readBytes: ReadBytes,
  from: number,
  count: number,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of readBytes(from)) {
    chunks.push(chunk);
    if ((count -= chunk.length) <= 0) break;
  }
  return joinBytes(chunks);
}
