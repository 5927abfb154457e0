import { crcTable } from '../audio/crc';
import type { Packet } from '../audio/packet';
import { readUint, viewOf } from '../bytes';

/** Decibels. A step of `global_gain` scales a granule by the fourth root of two. */
export const MP3_GAIN_STEP = 1.505;

/** Where a Layer III frame's side information lies (ISO/IEC 11172-3 and 13818-3, 2.4.1.7). */
interface SideInfo {
  hasCrc: boolean;
  start: number;
  end: number;
  /** The bit at which the fields of each granule's channel begin. */
  granules: number[];
}

const HEADER_BYTES = 4;
const CRC_BYTES = 2;
const CRC_TABLE = crcTable(16, 0x8005);
/** A granule's fields begin with `part2_3_length`, `big_values` and `global_gain`. */
const LENGTH_BITS = 12;
const GAIN_AT = 21;
const GAIN_BITS = 8;
const MAX_GAIN = 255;

function sideInfoOf({ format, bytes }: Packet): SideInfo | undefined {
  const [first, second = 0, , fourth = 0] = bytes;
  const version = (second >> 3) & 3;
  const isLayer3 = first === 0xff && (second & 0xe6) === 0xe2 && version !== 1;
  if (format.codec !== 'mp3' || !isLayer3) return undefined;

  const isMono = fourth >> 6 === 3;
  const channels = isMono ? 1 : 2;
  const [sharedBits, granuleBits, length] =
    version === 3 ? [isMono ? 18 : 20, 59, 2 * channels] : [8 + channels, 63, channels];
  const hasCrc = !(second & 1);
  const start = HEADER_BYTES + (hasCrc ? CRC_BYTES : 0);
  const end = start + (sharedBits + granuleBits * length) / 8;
  if (end > bytes.length) return undefined;
  const granules = Array.from({ length }, (_, n) => start * 8 + sharedBits + n * granuleBits);
  return { hasCrc, start, end, granules };
}

function readBits(bytes: Uint8Array, bit: number, count: number): number {
  return (readUint(bytes, bit >> 3, 3) >> (24 - (bit & 7) - count)) & ((1 << count) - 1);
}

function addGain(bytes: Uint8Array, bit: number, steps: number): void {
  const gain = readBits(bytes, bit, GAIN_BITS);
  const changedBits = gain ^ Math.max(0, Math.min(MAX_GAIN, gain + steps));
  bytes[bit >> 3]! ^= changedBits >> (bit & 7);
  bytes[(bit >> 3) + 1]! ^= changedBits << (8 - (bit & 7));
}

/** The checksum covers the header's last two bytes and the side information. */
function checksum(bytes: Uint8Array, { start, end }: SideInfo): number {
  const add = (crc: number, byte: number): number =>
    ((crc << 8) & 0xffff) ^ CRC_TABLE[(crc >> 8) ^ byte]!;
  return bytes.subarray(start, end).reduce(add, bytes.subarray(2, 4).reduce(add, 0xffff));
}

/** Whether it is a Layer III frame with all of its side information. */
export function takesGain(packet: Packet): boolean {
  return !!sideInfoOf(packet);
}

/** A copy that decodes louder by so many whole steps. A packet that takes no gain is returned. */
export function withGain(packet: Packet, steps: number): Packet {
  if (!Number.isInteger(steps)) throw new RangeError(`An MP3's gain cannot move by ${steps} steps`);
  const sideInfo = sideInfoOf(packet);
  if (!sideInfo) return packet;

  const bytes = new Uint8Array(packet.bytes);
  for (const bit of sideInfo.granules) {
    // An empty granule has nothing to scale, and a Xing header is known by its zeros.
    if (readBits(bytes, bit, LENGTH_BITS)) addGain(bytes, bit + GAIN_AT, steps);
  }
  if (sideInfo.hasCrc) {
    // Apply only the difference, so that a damaged frame still fails its check.
    const difference = checksum(packet.bytes, sideInfo) ^ checksum(bytes, sideInfo);
    viewOf(bytes).setUint16(HEADER_BYTES, readUint(bytes, HEADER_BYTES, CRC_BYTES) ^ difference);
  }
  return { ...packet, bytes };
}
