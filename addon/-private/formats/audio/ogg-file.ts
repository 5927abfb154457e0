import type { AudioFile, ByteSource, FileRun, StatedLoudness } from './audio-file';
import { readGainTags } from './gain-tags';
import { type OggCodec, oggCodecOf } from './ogg-codecs';
import { type OggPage, OggPageReader } from './ogg-pages';
import { type AudioFormat, type Packet, secondsOf } from './packet';
import { readFromTime } from './seek-search';
import { readVorbisComments } from './vorbis-comments';

interface OggStream {
  serial: number;
  codec: OggCodec;
  format: AudioFormat;
  audioAt: number;
  statedLoudness: StatedLoudness | undefined;
}

/** Seconds. Opus asks for 80 ms, and Vorbis for one packet. */
const PREROLL = 0.2;
/** Seconds. A page that is later than the counted time by more than this follows lost audio. */
const JITTER = 0.06;
/** Enough to hold the last whole page: usually, and always. */
const TAIL_BYTES = [32 * 1024, 128 * 1024];

async function* pagesFrom(source: ByteSource, byte: number): AsyncGenerator<OggPage> {
  const reader = new OggPageReader();
  for await (const chunk of source.read(byte)) yield* reader.read(chunk);
}

async function readStream(source: ByteSource, start: number): Promise<OggStream> {
  const headers: Uint8Array[] = [];
  let found: Pick<OggStream, 'serial' | 'codec'> | undefined;
  for await (const { serial, isFirst, packets, end } of pagesFrom(source, start)) {
    const codec = !found && isFirst && packets[0] && oggCodecOf(packets[0]);
    if (codec) found = { serial, codec };
    if (!found && !isFirst) break;
    if (serial !== found?.serial || headers.push(...packets) < found.codec.headerCount) continue;
    const format = found.codec.format(headers);
    if (!format.sampleRate || !format.channels) break;
    const tags = readVorbisComments(headers[1]!.subarray(found.codec.commentsAt));
    return { ...found, format, audioAt: start + end, statedLoudness: readGainTags(tags) };
  }
  throw new Error('The Ogg file holds no Vorbis, Opus or FLAC');
}

/** Each page's packets, timed by its granule position, which is the sample at which they end. */
async function* readPages(
  { serial, codec, format, audioAt }: OggStream,
  source: ByteSource,
  byte: number,
): AsyncGenerator<FileRun> {
  const samplesIn = codec.counter(format);
  let time: number | undefined;
  for await (const page of pagesFrom(source, byte)) {
    if (page.isFirst) throw new Error('The Ogg file is a chain of several');
    if (page.serial !== serial) continue;
    const packets = page.packets
      .map((bytes): Packet => ({ format, samples: samplesIn(bytes), bytes }))
      .filter(({ samples }) => samples);
    if (!packets.length) continue;

    const end = page.granule / format.sampleRate;
    const stated = end - secondsOf(packets);
    if (!page.isLast) {
      if (time === undefined || stated - time > JITTER) time = stated;
    } else if (time === undefined) {
      // The last page's granule leaves out the padding, so its start cannot be worked out.
      if (byte !== audioAt) return;
      time = format.codec === 'vorbis' ? -secondsOf(packets.slice(0, 1)) : 0;
    }
    yield { time, packets, end: page.isLast ? end : undefined };
    time += secondsOf(packets);
  }
}

async function readEnd({ serial, format }: OggStream, source: ByteSource): Promise<number> {
  for (const length of TAIL_BYTES) {
    const tail = await source.peek(Math.max(0, source.size - length), length);
    const pages = new OggPageReader().read(tail).filter(({ granule }) => granule > 0);
    const last = pages.findLast((page) => page.serial === serial);
    if (last) return last.granule / format.sampleRate;
    if (pages.length) throw new Error('The Ogg file is a chain of several');
  }
  throw new Error('The Ogg file does not give its length');
}

export async function openOgg(source: ByteSource, start: number): Promise<AudioFile> {
  const stream = await readStream(source, start);
  const { codec, format, audioAt, statedLoudness } = stream;
  const opening = readPages(stream, source, audioAt);
  const [first, end] = await Promise.all([opening.next(), readEnd(stream, source)]);
  await opening.return(undefined);
  // A recording of a station does not begin at time 0.
  const origin = Math.max(0, first.done ? 0 : first.value.time) + (codec.delay?.(format) ?? 0);
  const duration = end - origin;
  if (first.done || !(duration > 0)) throw new Error('The Ogg file holds no audio');

  async function* runsFrom(bytes: ByteSource, byte: number): AsyncGenerator<FileRun> {
    let last: FileRun | undefined;
    for await (const run of readPages(stream, bytes, byte)) {
      yield (last = { ...run, time: run.time - origin, end: run.end && run.end - origin });
    }
    if (!last || last.end) return;
    const time = last.time + secondsOf(last.packets);
    yield { time, packets: [], end: time };
  }

  return {
    format,
    duration,
    statedLoudness,
    read: (seconds, bytes) =>
      readFromTime(seconds - PREROLL, audioAt, duration, bytes, (byte) => runsFrom(bytes, byte)),
  };
}
