// Fragmented MP4 with one audio track, as Media Source takes it (ISO/IEC 14496-12).
import { encodeAscii, encodeUints, joinBytes, totalLength, viewOf } from '../bytes';
import { flacBitDepth } from './flac-frames';
import type { AudioFormat, Packet } from './packet';

const u8 = (...values: number[]): Uint8Array => encodeUints(1, ...values);
const u16 = (...values: number[]): Uint8Array => encodeUints(2, ...values);
const u32 = (...values: number[]): Uint8Array => encodeUints(4, ...values);
const zeros = (count: number): Uint8Array => new Uint8Array(count);

const TRACK = 1;
const ONE = 0x10000;
const IDENTITY_MATRIX = u32(ONE, 0, 0, 0, ONE, 0, 0, 0, 0x40000000);
const UNDETERMINED_LANGUAGE = 0x55c4;
const BASE_IS_MOOF = 0x20000;
const HAS_OFFSET_DURATIONS_AND_SIZES = 0x301;

function box(type: string, ...parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  return joinBytes([u32(8 + totalLength(parts)), encodeAscii(type), ...parts]);
}

function descriptor(tag: number, ...parts: Uint8Array[]): Uint8Array {
  const body = joinBytes(parts);
  return joinBytes([u8(tag, body.length), body]);
}

function esds({ codec, sampleRate, headers }: AudioFormat): Uint8Array {
  const mp3Type = sampleRate < 32000 ? 0x69 : 0x6b;
  const configs = headers.map((config) => descriptor(5, config));
  const decoder = descriptor(4, u8(codec === 'aac' ? 0x40 : mp3Type, 0x15), zeros(11), ...configs);
  return box('esds', zeros(4), descriptor(3, zeros(3), decoder, descriptor(6, u8(2))));
}

/** The OpusHead's fields, big-endian. No pre-skip, since a listener joins in mid-stream. */
function dOps(head: Uint8Array): Uint8Array {
  const gain = viewOf(head).getUint16(16, true);
  const fields = [u8(0, head[9]!), zeros(2), u32(48000), u16(gain)];
  return box('dOps', ...fields, head.subarray(18));
}

function sampleEntry(format: AudioFormat): Uint8Array {
  const { codec, channels, sampleRate } = format;
  const header = format.headers[0]!;
  const bits = codec === 'flac' ? flacBitDepth(header) : 16;
  // The highest rates do not fit this field. The codec's own header has them.
  const rate = sampleRate < ONE ? sampleRate : 48000;
  const fields = u16(0, 0, 0, 1, 0, 0, 0, 0, channels, bits, 0, 0, rate, 0);
  if (codec === 'opus') return box('Opus', fields, dOps(header));
  if (codec !== 'flac') return box('mp4a', fields, esds(format));
  return box('fLaC', fields, box('dfLa', u32(0, 0x80000000 + header.length), header));
}

export function mp4Header(format: AudioFormat): Uint8Array<ArrayBuffer> {
  const table = box(
    'stbl',
    box('stsd', u32(0, 1), sampleEntry(format)),
    box('stts', zeros(8)),
    box('stsc', zeros(8)),
    box('stsz', zeros(12)),
    box('stco', zeros(8)),
  );
  const location = box('dinf', box('dref', u32(0, 1), box('url ', u32(1))));
  const media = box(
    'mdia',
    box('mdhd', u32(0, 0, 0, format.sampleRate, 0), u16(UNDETERMINED_LANGUAGE, 0)),
    box('hdlr', zeros(8), encodeAscii('soun'), zeros(13)),
    box('minf', box('smhd', zeros(8)), location, table),
  );
  const trackFields = [u32(3, 0, 0, TRACK, 0, 0, 0, 0, 0), u16(0x100, 0)];
  const movieFields = [u32(0, 0, 0, format.sampleRate, 0, ONE), u16(0x100), zeros(10)];
  const movie = box(
    'moov',
    box('mvhd', ...movieFields, IDENTITY_MATRIX, zeros(24), u32(TRACK + 1)),
    box('trak', box('tkhd', ...trackFields, IDENTITY_MATRIX, zeros(8)), media),
    box('mvex', box('trex', u32(0, TRACK, 1, 0, 0, 0))),
  );
  return joinBytes([box('ftyp', encodeAscii('isom'), zeros(4), encodeAscii('isomiso6')), movie]);
}

/** The packets share one format. `start` is in samples. */
export function mp4Fragment(packets: readonly Packet[], start: number): Uint8Array<ArrayBuffer> {
  const entries = joinBytes(packets.map(({ samples, bytes }) => u32(samples, bytes.length)));
  const trackHeader = box('tfhd', u32(BASE_IS_MOOF, TRACK));
  const decodeTime = box('tfdt', u8(1, 0, 0, 0), encodeUints(8, start));
  const moof = (dataAt: number): Uint8Array => {
    const run = box('trun', u32(HAS_OFFSET_DURATIONS_AND_SIZES, packets.length, dataAt), entries);
    return box('moof', box('mfhd', u32(0, 1)), box('traf', trackHeader, decodeTime, run));
  };
  const data = joinBytes(packets.map(({ bytes }) => bytes));
  return joinBytes([moof(moof(0).length + 8), box('mdat', data)]);
}
