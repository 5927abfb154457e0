import { hasText, viewOf } from '../bytes';
import { flacFormat, flacSamples } from './flac-frames';
import type { AudioFormat } from './packet';
import { vorbisCounter, vorbisFormat } from './vorbis';

/** How one codec is laid out in Ogg. Its second packet always holds the comments. */
export interface OggCodec {
  name: string;
  magic: string;
  minFirstPacketBytes: number;
  headerCount: number;
  commentsAt: number;
  format(headers: Uint8Array[]): AudioFormat;
  /** The encoder's delay in seconds, if the header gives it. */
  delay?(format: AudioFormat): number;
  /** Makes a function that counts the samples in each packet; 0 if it is not audio. */
  counter(format: AudioFormat): (packet: Uint8Array) => number;
}

/** RFC 6716, section 3.1. */
function opusSamples(packet: Uint8Array): number {
  const [toc, count = 0] = packet;
  if (toc === undefined) return 0;
  const config = toc >> 3;
  const frames = [1, 2, 2, count & 63][toc & 3]!;
  if (config < 12) return frames * [480, 960, 1920, 2880][config & 3]!;
  return frames * (config < 16 ? 480 << (config & 1) : 120 << (config & 3));
}

const CODECS: OggCodec[] = [
  {
    name: 'Vorbis',
    magic: '\x01vorbis',
    minFirstPacketBytes: 30,
    headerCount: 3,
    commentsAt: 7,
    format: ([identification, , setup]) => vorbisFormat(identification!, setup!),
    counter: vorbisCounter,
  },
  {
    name: 'Opus',
    magic: 'OpusHead',
    minFirstPacketBytes: 19,
    headerCount: 2,
    commentsAt: 8,
    format: ([head]) => ({
      codec: 'opus',
      sampleRate: 48000,
      channels: head![9]!,
      headers: [head!.slice()],
    }),
    delay: ({ headers, sampleRate }) => viewOf(headers[0]!).getUint16(10, true) / sampleRate,
    counter: () => opusSamples,
  },
  {
    name: 'FLAC',
    magic: '\x7fFLAC',
    minFirstPacketBytes: 51,
    headerCount: 2,
    commentsAt: 4,
    format: ([first]) => flacFormat(first!.slice(17, 51)),
    counter: () => flacSamples,
  },
];

export function oggCodecOf(packet: Uint8Array): OggCodec | undefined {
  const codec = CODECS.find(({ magic }) => hasText(packet, magic));
  if (codec && packet.length < codec.minFirstPacketBytes) {
    throw new Error(`The ${codec.name} header is cut short`);
  }
  return codec;
}
