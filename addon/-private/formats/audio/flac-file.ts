import { type AudioFile, type ByteSource, type FileRun, rangeReaderOf } from './audio-file';
import { readUint } from '../bytes';
import { flacFormat, type FlacFrame, FlacFrameReader } from './flac-frames';
import { readGainTags, type TextTag } from './gain-tags';
import { type AudioFormat, secondsOf } from './packet';
import { readFromTime } from './seek-search';
import { readVorbisComments } from './vorbis-comments';

const MAGIC_BYTES = 4;
const BLOCK_HEADER_BYTES = 4;
const STREAM_INFO_BYTES = 34;
const IS_LAST_BLOCK = 0x80;
const COMMENT_BLOCK = 4;
/** A longer block of comments holds a picture, which is not worth waiting for. */
const MAX_COMMENT_BYTES = 8 * 1024;
const MAX_BLOCKS = 128;

/** Clears the frame sizes, length and checksum, so that an album's tracks share a decoder. */
function withoutTotals(streamInfo: Uint8Array): Uint8Array {
  const shared = streamInfo.slice().fill(0, 4, 10).fill(0, 14);
  shared[13]! &= 0xf0;
  return shared;
}

async function* readRuns(
  format: AudioFormat,
  duration: number,
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<FileRun> {
  const reader = new FlacFrameReader(format);
  const timeOf = ([first]: FlacFrame[]): number => first!.start / format.sampleRate;
  let last: FileRun | undefined;
  for await (const chunk of chunks) {
    const packets = reader.read(chunk);
    if (packets.length) yield (last = { time: timeOf(packets), packets });
    if (reader.isLost) break;
  }
  const packets = reader.finish();
  if (packets.length) yield (last = { time: timeOf(packets), packets });
  if (!last) return;
  const end = last.time + secondsOf(last.packets);
  if (reader.isLost && end < duration - 0.001) throw new Error('A FLAC frame is missing');
  yield { time: end, packets: [], end };
}

export async function openFlac(source: ByteSource, start: number): Promise<AudioFile> {
  const readRange = rangeReaderOf(source);
  let at = start + MAGIC_BYTES;
  const streamInfo = await readRange(at + BLOCK_HEADER_BYTES, STREAM_INFO_BYTES);
  const format = flacFormat(withoutTotals(streamInfo));
  const duration = (readUint(streamInfo, 13, 5) % 2 ** 36) / format.sampleRate;
  if (!(duration > 0 && duration < Infinity)) throw new Error('The FLAC does not give its length');

  let tags: TextTag[] = [];
  for (let blocks = 0, isLast = false; !isLast; blocks++) {
    const header = await readRange(at, BLOCK_HEADER_BYTES);
    if (!header.length || blocks === MAX_BLOCKS) throw new Error('The FLAC header has no end');
    isLast = header[0]! >= IS_LAST_BLOCK;
    const length = readUint(header, 1, 3);
    at += BLOCK_HEADER_BYTES;
    if (header[0]! % IS_LAST_BLOCK === COMMENT_BLOCK)
      tags = readVorbisComments(await readRange(at, Math.min(length, MAX_COMMENT_BYTES)));
    at += length;
  }
  return {
    format,
    duration,
    statedLoudness: readGainTags(tags),
    read: (seconds, bytes) =>
      readFromTime(seconds, at, duration, bytes, (byte) =>
        readRuns(format, duration, bytes.read(byte)),
      ),
  };
}
