import { joinBytes } from '../bytes';
import { type AudioFile, type ByteSource, type FileRun, rangeReaderOf } from './audio-file';
import { MAX_BOX_HEADER_BYTES, readBoxHeader } from '../mp4-boxes';
import { type Mp4Track, readMp4Track } from './mp4-track';
import { type Packet, secondsOf } from './packet';

/** Enough for about forty hours. */
const MAX_MOOV_BYTES = 32 * 2 ** 20;
const MAX_TOP_BOXES = 16;
/** A packet overlaps the one before it, and HE-AAC needs a few more. */
const PREROLL_PACKETS = 4;
/** Read through up to this much of other tracks. Skip more with a new request. */
const MAX_GAP_BYTES = 256 * 1024;

async function* readRuns(
  { format, samples, delay, length }: Mp4Track,
  seconds: number,
  source: ByteSource,
): AsyncGenerator<FileRun> {
  const rate = format.sampleRate;
  const start = seconds * rate + delay - PREROLL_PACKETS * samples.packetDuration;
  const upcoming = samples.from(Math.max(0, start));
  let next = upcoming.next();
  let time = next.done ? seconds : (next.value.time - delay) / rate;

  for (let hasJumped = true; hasJumped && !next.done;) {
    hasJumped = false;
    // `bytes` holds the file from `at` on.
    let at = next.value.offset;
    let taken = at;
    let bytes: Uint8Array = new Uint8Array();
    for await (const chunk of source.read(at)) {
      bytes = joinBytes([bytes, chunk]);
      const packets: Packet[] = [];
      for (; !next.done; next = upcoming.next()) {
        const { offset, size, duration } = next.value;
        hasJumped = offset < taken || offset > at + bytes.length + MAX_GAP_BYTES;
        if (hasJumped || offset + size > at + bytes.length) break;
        const packet = bytes.subarray(offset - at, offset - at + size);
        taken = offset + size;
        packets.push({ format, samples: duration, bytes: packet });
      }
      if (packets.length) yield { time, packets, end: length / rate };
      time += secondsOf(packets);
      if (next.done || hasJumped) break;
      const used = Math.min(next.value.offset - at, bytes.length);
      bytes = bytes.subarray(used);
      at += used;
    }
  }
  yield { time, packets: [], end: Math.min(time, length / rate) };
}

export async function openMp4(source: ByteSource): Promise<AudioFile> {
  const readRange = rangeReaderOf(source);
  const fileSize = source.size;
  for (let at = 0, count = 0; at < fileSize && count < MAX_TOP_BOXES; count++) {
    const start = await readRange(at, MAX_BOX_HEADER_BYTES);
    const { type, bodyAt, size } = readBoxHeader(start, fileSize - at);
    if (type === 'moov') {
      if (size > MAX_MOOV_BYTES) throw new Error('The MP4 box "moov" is larger than 32 MB');
      const box = await readRange(at, size);
      const track = readMp4Track(box.subarray(bodyAt), fileSize);
      return {
        format: track.format,
        duration: track.length / track.format.sampleRate,
        statedLoudness: track.statedLoudness,
        read: (seconds, bytes) => readRuns(track, seconds, bytes),
      };
    }
    at += size;
  }
  throw new Error('The MP4 box "moov" is missing');
}
