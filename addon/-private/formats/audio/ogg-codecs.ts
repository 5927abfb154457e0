import { hasText, readUint } from './bytes';
import type { AudioFormat } from './packet';
import { vorbisCounter, vorbisFormat } from './vorbis';

/** How one codec is laid out in Ogg. Its second packet always holds the comments. */
export interface OggCodec {
  name: string;
  /** How the first packet begins, and the least that it holds. */
  magic: string;
  firstPacketBytes: number;
  /** The packets that must be read before `format` is known. */
  headerCount: number;
  commentsAt: number;
  format(headers: Uint8Array[]): AudioFormat;
  /** Makes a function that gives the samples in each packet; 0 for one that is not audio. */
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

/** RFC 9639, section 9.1. */
function flacSamples(packet: Uint8Array): number {
  if (readUint(packet, 0, 2) >> 1 !== 0x7ffc) return 0;
  const code = readUint(packet, 2, 1) >> 4;
  if (code >= 8) return 1 << code;
  if (code < 6) return [0, 192, 576, 1152, 2304, 4608][code]!;
  // An uncommon size follows the frame's number, whose length is coded as in UTF-8.
  const numberBytes = Math.max(1, Math.clz32(~(readUint(packet, 4, 1) << 24)));
  return readUint(packet, 4 + numberBytes, code - 5) + 1;
}

const CODECS: OggCodec[] = [
  {
    name: 'Vorbis',
    magic: '\x01vorbis',
    firstPacketBytes: 30,
    headerCount: 3,
    commentsAt: 7,
    format: ([identification, , setup]) => vorbisFormat(identification!, setup!),
    counter: vorbisCounter,
  },
  {
    name: 'Opus',
    magic: 'OpusHead',
    firstPacketBytes: 19,
    headerCount: 2,
    commentsAt: 8,
    format: ([head]) => ({
      codec: 'opus',
      sampleRate: 48000,
      channels: head![9]!,
      headers: [head!.slice()],
    }),
    counter: () => opusSamples,
  },
  {
    name: 'FLAC',
    magic: '\x7fFLAC',
    firstPacketBytes: 51,
    headerCount: 2,
    commentsAt: 4,
    format([first]) {
      const streamInfo = first!.slice(17, 51);
      return {
        codec: 'flac',
        sampleRate: readUint(streamInfo, 10, 3) >> 4,
        channels: ((streamInfo[12]! >> 1) & 7) + 1,
        headers: [streamInfo],
      };
    },
    counter: () => flacSamples,
  },
];

/** The codec of the logical stream that begins with this packet, if it is one of the three. */
export function oggCodecOf(packet: Uint8Array): OggCodec | undefined {
  const codec = CODECS.find(({ magic }) => hasText(packet, magic));
  if (codec && packet.length < codec.firstPacketBytes) {
    throw new Error(`The ${codec.name} header is cut short`);
  }
  return codec;
}
