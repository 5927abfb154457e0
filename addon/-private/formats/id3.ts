import { decodeAscii, hasText, type ReadRange, readUint } from './bytes';
import { decodeText } from './text';

/** The frames between two offsets: all of a tag's, or those nested in one frame. */
export interface Id3Body {
  version: number;
  start: number;
  end: number;
  hasExtendedHeader?: boolean;
}

export interface Id3Tag extends Id3Body {
  isUnsynchronised: boolean;
  /** Includes the header and any footer. */
  length: number;
}

/** Offsets of the frame's contents. In a damaged tag, `end` may be past the tag's end. */
export interface Id3Frame {
  id: string;
  flags: number;
  start: number;
  end: number;
}

/**
 * Yields frames. To read, it yields an offset and is resumed with the 10 bytes there, so that one
 * walker serves both a tag in memory and a tag that must be fetched.
 */
type Reading<Result> = Generator<Id3Frame | number, Result, Uint8Array>;

export const ID3_HEADER_BYTES = 10;
const MAX_TAG_BYTES = 16 * 2 ** 20;
/** A syncsafe size has seven bits in each byte, and none of these. */
const HIGH_BITS = 0x80808080;

const readSyncsafe = (bytes: Uint8Array, at: number): number =>
  bytes.subarray(at, at + 4).reduce((size, byte) => size * 128 + byte, 0);

export const isFrameId = (id: string): boolean => /^[A-Z][A-Z0-9]{3}$/.test(id);

/** The tag that begins with these bytes, which lie at offset `at` of their file. */
export function readId3Header(header: Uint8Array, at: number): Id3Tag | undefined {
  if (!hasText(header, 'ID3')) return undefined;
  const [version = 0, , flags = 0] = header.subarray(3, 6);
  const start = at + ID3_HEADER_BYTES;
  const end = start + readSyncsafe(header, 6);
  const length = end - at + (version === 4 && flags & 0x10 ? ID3_HEADER_BYTES : 0);
  const [isUnsynchronised, hasExtendedHeader] = [!!(flags & 0x80), !!(flags & 0x40)];
  return { version, start, end, length, isUnsynchronised, hasExtendedHeader };
}

/** The length of the tag at that offset, or 0. Strict, since audio data can spell `ID3`. */
export function id3Length(bytes: Uint8Array, at = 0): number {
  if (!hasText(bytes, 'ID3', at) || at + ID3_HEADER_BYTES > bytes.length) return 0;
  const { version, length } = readId3Header(bytes.subarray(at), at)!;
  if (version > 4 || readUint(bytes, at + 6, 4) & HIGH_BITS) return 0;
  if (length > MAX_TAG_BYTES) throw new Error('An ID3 tag is larger than 16 MB');
  return length;
}

/** A version 2.4 frame's size should be syncsafe, but some writers use all 8 bits, as in 2.3. */
function* v4FrameSize(header: Uint8Array, start: number, end: number): Reading<number> {
  const [plain, syncsafe] = [readUint(header, 4, 4), readSyncsafe(header, 4)];
  if (plain === syncsafe || plain & HIGH_BITS) return plain;
  if (start + plain > end) return syncsafe;
  const next = yield start + syncsafe;
  const id = decodeAscii(next, 0, 4);
  if (start + plain < end) return isFrameId(id) || id === '\0\0\0\0' ? syncsafe : plain;
  // The plain size fits exactly, so only a next frame that also fits overrules it.
  const nextEnd = start + syncsafe + ID3_HEADER_BYTES + readSyncsafe(next, 4);
  return isFrameId(id) && nextEnd <= end ? syncsafe : plain;
}

function* walk(body: Id3Body): Reading<void> {
  const { version, end } = body;
  const [fieldBytes, headerBytes] = version === 2 ? [3, 6] : [4, ID3_HEADER_BYTES];
  let at = body.start;
  if (body.hasExtendedHeader) {
    const extension = yield at;
    at += version === 4 ? readSyncsafe(extension, 0) : readUint(extension, 0, 4) + 4;
  }
  while (at + headerBytes <= end) {
    const header = yield at;
    const isPadding = !header[0];
    if (isPadding) return;
    const start = at + headerBytes;
    const size =
      version === 4
        ? yield* v4FrameSize(header, start, end)
        : readUint(header, fieldBytes, fieldBytes);
    at = start + size;
    yield { id: decodeAscii(header, 0, fieldBytes), flags: header[9] ?? 0, start, end: at };
  }
}

export function* framesInBytes(bytes: Uint8Array, body: Id3Body): Generator<Id3Frame> {
  const walker = walk(body);
  for (let input: Uint8Array = new Uint8Array(), step; !(step = walker.next(input)).done;) {
    if (typeof step.value !== 'number') yield step.value;
    else input = bytes.subarray(step.value, step.value + ID3_HEADER_BYTES);
  }
}

export async function* framesInFile(read: ReadRange, body: Id3Body): AsyncGenerator<Id3Frame> {
  const walker = walk(body);
  for (let input: Uint8Array = new Uint8Array(), step; !(step = walker.next(input)).done;) {
    if (typeof step.value !== 'number') yield step.value;
    else input = await read(step.value, ID3_HEADER_BYTES);
  }
}

/**
 * The text up to its terminator, and the bytes after that. Writers label UTF-8 and UTF-16 as
 * Latin-1, so the bytes overrule `encoding`.
 */
export function takeText(bytes: Uint8Array, encoding = 0): [text: string, rest: Uint8Array] {
  const hasBom = [0xfffe, 0xfeff].includes(readUint(bytes, 0, 2));
  const width = hasBom || encoding === 1 || encoding === 2 ? 2 : 1;
  let end = 0;
  while (readUint(bytes, end, width)) end += width;
  const raw = bytes.subarray(0, end);
  const utf16 = encoding === 2 ? 'utf-16be' : 'utf-16le';
  const text = width === 1 || hasBom ? decodeText(raw) : new TextDecoder(utf16).decode(raw);
  return [text, bytes.subarray(end + width)];
}
