import { hasText, joinBytes, totalLength, viewOf } from '../bytes';
import { crcTable } from './crc';

/** RFC 3533. `packets` are those that end in the page. */
export interface OggPage {
  serial: number;
  /** Whether the page begins a logical stream, as each link of a chain does. */
  isFirst: boolean;
  isLast: boolean;
  /** The sample at which its last packet ends, or -1 if none ends in it. */
  granule: number;
  /** The offset of the next page, from where the reader began. */
  end: number;
  packets: Uint8Array[];
}

const HEADER_BYTES = 27;
const CHECKSUM_AT = 22;
const [CONTINUED, FIRST, LAST] = [1, 2, 4];
/** A comment header may hold cover art. */
const MAX_PACKET_BYTES = 4 * 2 ** 20;
/** Two of the largest pages. */
const MAX_JUNK_BYTES = 128 * 1024;
/** Each bad page costs a checksum of up to 64 kB. */
const MAX_BAD_PAGES = 16;
const CRC_TABLE = crcTable(32, 0x04c11db7);

/** The page's own checksum field counts as zero. */
export function oggChecksum(page: Uint8Array): number {
  let crc = 0;
  for (let at = 0; at < page.length; at++) {
    const byte = at >= CHECKSUM_AT && at < CHECKSUM_AT + 4 ? 0 : page[at]!;
    crc = (crc << 8) ^ CRC_TABLE[(crc >>> 24) ^ byte]!;
  }
  return crc;
}

function lacingOf(bytes: Uint8Array, at: number): Uint8Array {
  return bytes.subarray(at + HEADER_BYTES, at + HEADER_BYTES + bytes[at + HEADER_BYTES - 1]!);
}

/** Splits bytes into pages and packets. Skips a damaged page, with its packets. */
export class OggPageReader {
  #rest: Uint8Array = new Uint8Array();
  #unfinished: { serial: number; sequence: number; parts: Uint8Array[] } | undefined;
  #consumed = 0;
  #junk = 0;
  #badPages = 0;

  read(chunk: Uint8Array): OggPage[] {
    const bytes = joinBytes([this.#rest, chunk]);
    const pages: OggPage[] = [];
    let at = 0;
    for (let step; (step = this.#step(bytes, at, pages));) at += step;
    this.#consumed += at;
    this.#rest = bytes.subarray(at);
    return pages;
  }

  /** Consumes a page or a byte of junk. Returns 0 if it needs more bytes. */
  #step(bytes: Uint8Array, at: number, pages: OggPage[]): number {
    if (at + HEADER_BYTES > bytes.length) return 0;
    if (bytes[at] !== 0x4f || !hasText(bytes, 'OggS\0', at)) {
      if (++this.#junk > MAX_JUNK_BYTES) throw new Error('No Ogg page was found in 128 kB');
      return 1;
    }
    const headerLength = HEADER_BYTES + bytes[at + HEADER_BYTES - 1]!;
    const length = lacingOf(bytes, at).reduce((sum, size) => sum + size, headerLength);
    if (at + length > bytes.length) return 0;

    const page = bytes.subarray(at, at + length);
    if (oggChecksum(page) !== viewOf(page).getInt32(CHECKSUM_AT, true)) {
      if (++this.#badPages > MAX_BAD_PAGES) throw new Error('The Ogg pages fail their checksums');
      return 1;
    }
    this.#junk = this.#badPages = 0;
    pages.push(this.#unpack(page, this.#consumed + at + length));
    return length;
  }

  #unpack(page: Uint8Array, end: number): OggPage {
    const flags = page[5]!;
    const serial = viewOf(page).getUint32(14, true);
    const sequence = viewOf(page).getUint32(18, true);
    const before = this.#unfinished;
    const follows = before?.serial === serial && before.sequence + 1 === sequence;
    // A listener can join in the middle of a packet. Drop the rest of that packet.
    let parts: Uint8Array[] | undefined = [];
    if (flags & CONTINUED) parts = follows ? before.parts : undefined;

    const lacing = lacingOf(page, 0);
    const packets: Uint8Array[] = [];
    let from = HEADER_BYTES + lacing.length;
    let to = from;
    for (const size of lacing) {
      to += size;
      if (size === 255) continue;
      const last = page.subarray(from, to);
      if (parts) packets.push(parts.length ? joinBytes([...parts, last]) : last);
      [parts, from] = [[], to];
    }
    if (from < to) parts?.push(page.slice(from, to));
    if (parts && totalLength(parts) > MAX_PACKET_BYTES) {
      throw new Error('An Ogg packet is larger than 4 MB');
    }
    this.#unfinished = parts?.length ? { serial, sequence, parts } : undefined;
    const granule = Number(viewOf(page).getBigInt64(6, true));
    return { serial, isFirst: !!(flags & FIRST), isLast: !!(flags & LAST), granule, end, packets };
  }
}
