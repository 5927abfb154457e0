// Fragmented MP4 with one audio track, as Media Source takes it (ISO/IEC 14496-12).
import { joinBytes } from '../text';
import { ascii, readUint, uints, viewOf } from './bytes';
import type { AudioFormat, Packet } from './packet';

const TRACK = 1;
const ONE = 0x10000;
const IDENTITY_MATRIX = uints(4, ONE, 0, 0, 0, ONE, 0, 0, 0, 0x40000000);
const UNDETERMINED_LANGUAGE = 0x55c4;
const BASE_IS_MOOF = 0x20000;
const HAS_OFFSET_DURATIONS_AND_SIZES = 0x301;

const zeros = (count: number): Uint8Array => new Uint8Array(count);

function box(type: string, ...parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const size = parts.reduce((sum, part) => sum + part.length, 8);
  return joinBytes([uints(4, size), ascii(type), ...parts]);
}

function descriptor(tag: number, ...parts: Uint8Array[]): Uint8Array {
  const body = joinBytes(parts);
  return joinBytes([uints(1, tag, body.length), body]);
}

function esds({ codec, sampleRate, headers }: AudioFormat): Uint8Array {
  const mp3Type = sampleRate < 32000 ? 0x69 : 0x6b;
  const decoder = descriptor(
    4,
    uints(1, codec === 'aac' ? 0x40 : mp3Type, 0x15),
    zeros(11),
    ...headers.map((config) => descriptor(5, config)),
  );
  return box('esds', zeros(4), descriptor(3, zeros(3), decoder, descriptor(6, uints(1, 2))));
}

/** The OpusHead's fields, big-endian. A listener joins in mid-stream, so nothing is pre-skipped. */
function dOps(head: Uint8Array): Uint8Array {
  const gain = viewOf(head).getUint16(16, true);
  const fields = [uints(1, 0, head[9]!), zeros(2), uints(4, 48000), uints(2, gain)];
  return box('dOps', ...fields, head.subarray(18));
}

function sampleEntry(format: AudioFormat): Uint8Array {
  const { codec, channels, sampleRate } = format;
  const header = format.headers[0]!;
  const bits = codec === 'flac' ? ((readUint(header, 12, 2) >> 4) & 31) + 1 : 16;
  // The field is too narrow for the highest rates, which the codec's own header then gives.
  const rate = sampleRate < ONE ? sampleRate : 48000;
  const fields = uints(2, 0, 0, 0, 1, 0, 0, 0, 0, channels, bits, 0, 0, rate, 0);
  if (codec === 'opus') return box('Opus', fields, dOps(header));
  if (codec !== 'flac') return box('mp4a', fields, esds(format));
  return box('fLaC', fields, box('dfLa', uints(4, 0, 0x80000000 + header.length), header));
}

export function mp4Header(format: AudioFormat): Uint8Array<ArrayBuffer> {
  const table = box(
    'stbl',
    box('stsd', uints(4, 0, 1), sampleEntry(format)),
    box('stts', zeros(8)),
    box('stsc', zeros(8)),
    box('stsz', zeros(12)),
    box('stco', zeros(8)),
  );
  const location = box('dinf', box('dref', uints(4, 0, 1), box('url ', uints(4, 1))));
  const media = box(
    'mdia',
    box('mdhd', uints(4, 0, 0, 0, format.sampleRate, 0), uints(2, UNDETERMINED_LANGUAGE, 0)),
    box('hdlr', zeros(8), ascii('soun'), zeros(13)),
    box('minf', box('smhd', zeros(8)), location, table),
  );
  const trackFields = [uints(4, 3, 0, 0, TRACK, 0, 0, 0, 0, 0), uints(2, 0x100, 0)];
  const movieFields = [uints(4, 0, 0, 0, format.sampleRate, 0, ONE), uints(2, 0x100), zeros(10)];
  const movie = box(
    'moov',
    box('mvhd', ...movieFields, IDENTITY_MATRIX, zeros(24), uints(4, TRACK + 1)),
    box('trak', box('tkhd', ...trackFields, IDENTITY_MATRIX, zeros(8)), media),
    box('mvex', box('trex', uints(4, 0, TRACK, 1, 0, 0, 0))),
  );
  return joinBytes([box('ftyp', ascii('isom'), zeros(4), ascii('isomiso6')), movie]);
}

/** Packets of one format, the first of which begins at sample `start`. */
export function mp4Fragment(packets: readonly Packet[], start: number): Uint8Array<ArrayBuffer> {
  const entries = joinBytes(packets.map(({ samples, bytes }) => uints(4, samples, bytes.length)));
  const moof = (dataAt: number): Uint8Array =>
    box(
      'moof',
      box('mfhd', uints(4, 0, 1)),
      box(
        'traf',
        box('tfhd', uints(4, BASE_IS_MOOF, TRACK)),
        box('tfdt', uints(1, 1, 0, 0, 0), uints(8, start)),
        box('trun', uints(4, HAS_OFFSET_DURATIONS_AND_SIZES, packets.length, dataAt), entries),
      ),
    );
  const data = joinBytes(packets.map(({ bytes }) => bytes));
  return joinBytes([moof(moof(0).length + 8), box('mdat', data)]);
}
