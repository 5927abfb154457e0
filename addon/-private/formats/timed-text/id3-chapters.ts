// The CHAP and CTOC frames of ID3v2.3 and 2.4.
import { decodeText } from '../text';
import { ascii, uint, type ByteWindow } from './byte-window';
import type { ChapterInput } from './types';

const HEADER = 10;
const CHAPTER_TIMES = 16;
const NO_TIME = 0xffffffff;
/** Titles, links and lists of chapters are shorter. What is longer is a picture. */
const MOST_TEXT = 4096;
const MOST_FRAMES = 50_000;
const MOST_TAGS = 8;
/** A tag up to this size is read in ever longer pieces, and a larger one a frame at a time. */
const SMALL_TAG = 6 * 1024 * 1024;

interface Tag {
  version: number;
  /** Whether each frame is unsynchronised by itself, whatever its own flags say. */
  isUnsynchronised: boolean;
  /** Shared with the frames that are decoded from it. */
  seen: { frames: number };
  read(offset: number, length: number): Promise<Uint8Array>;
}

interface Frame {
  id: string;
  /** The tag, or the frame's own bytes if they had to be decoded. */
  tag: Tag;
  start: number;
  end: number;
}

const isFrameId = (id: string): boolean => /^[A-Z][A-Z0-9]{3}$/.test(id);

function resynchronised(tag: Tag, bytes: Uint8Array): Omit<Frame, 'id'> {
  const plain = bytes.filter((byte, at) => byte !== 0 || bytes[at - 1] !== 0xff);
  const read: Tag['read'] = (at, length) => Promise.resolve(plain.subarray(at, at + length));
  return { tag: { ...tag, isUnsynchronised: false, read }, start: 0, end: plain.length };
}

/** Version 2.4 has seven bits in each byte of a size, but some writers use all eight as before. */
async function frameSize(tag: Tag, header: Uint8Array, body: number, end: number): Promise<number> {
  const plain = uint(header, 4, 4);
  const syncsafe = uint(header, 4, 4, 7);
  if (tag.version < 4 || plain === syncsafe || plain & 0x80808080) return plain;
  if (body + plain > end) return syncsafe;
  if (body + plain === end) return plain;
  const next = ascii(await tag.read(body + syncsafe, 4), 0, 4);
  return isFrameId(next) || next === '\0\0\0\0' ? syncsafe : plain;
}

async function* framesIn(tag: Tag, from: number, to: number): AsyncGenerator<Frame> {
  for (let at = from; at + HEADER <= to;) {
    const header = await tag.read(at, HEADER);
    const id = ascii(header, 0, 4);
    if (!isFrameId(id)) return;
    if (++tag.seen.frames > MOST_FRAMES) throw new Error('Its ID3 tag has too many frames');
    const body = at + HEADER;
    const end = (at = body + (await frameSize(tag, header, body, to)));
    if (end > to) throw new Error(`Its ID3 frame ${id} is longer than what holds it`);

    const flags = header[9]!;
    const isV4 = tag.version === 4;
    const isCompressedOrEncrypted = flags & (isV4 ? 0x0c : 0xc0);
    const groupLength = flags & (isV4 ? 0x40 : 0x20) ? 1 : 0;
    const start = body + groupLength + (isV4 && flags & 0x01 ? 4 : 0);
    const needsDecoding = id !== 'APIC' && isV4 && (tag.isUnsynchronised || flags & 0x02);
    if (isCompressedOrEncrypted) continue;
    if (needsDecoding) yield { id, ...resynchronised(tag, await tag.read(start, end - start)) };
    else yield { id, tag, start, end };
  }
}

/** The text up to its terminator, and the bytes after that. */
function takeText(bytes: Uint8Array, encoding = 0): [text: string, rest: Uint8Array] {
  const width = encoding === 1 || encoding === 2 ? 2 : 1;
  let end = 0;
  while (end < bytes.length && uint(bytes, end, width)) end += width;
  const raw = bytes.subarray(0, end);
  const isBigEndian = raw[0] === 0xfe || (encoding === 2 && raw[0] !== 0xff);
  // Writers put UTF-8 where the tag says Latin-1, so the bytes decide.
  const text =
    width === 1
      ? decodeText(raw)
      : new TextDecoder(isBigEndian ? 'utf-16be' : 'utf-16le').decode(raw);
  return [text, bytes.subarray(end + width)];
}

function headOf({ tag, start, end }: Frame, most = MOST_TEXT): Promise<Uint8Array> {
  return tag.read(start, Math.min(end - start, most));
}

async function detailOf(frame: Frame): Promise<Partial<ChapterInput>> {
  const bytes = await headOf(frame);
  const [encoding] = bytes;
  const body = bytes.subarray(1);
  const afterDescription = (from: Uint8Array): string => takeText(takeText(from, encoding)[1])[0];
  if (frame.id === 'TIT2') return { title: takeText(body, encoding)[0] };
  if (frame.id === 'WXXX') return { url: afterDescription(body) };
  if (frame.id !== 'APIC') return {};
  const [type, picture] = takeText(body);
  const isLink = type === '-->';
  return isLink ? { image: afterDescription(picture.subarray(1)) } : {};
}

async function readChapter(frame: Frame): Promise<ChapterInput & { id: string }> {
  const head = await headOf(frame);
  const [id, times] = takeText(head);
  if (times.length < CHAPTER_TIMES) throw new Error('One of its ID3 chapters has no times');
  const end = uint(times, 4, 4);
  const chapter = { id, start: uint(times, 0, 4), end: end === NO_TIME ? undefined : end };
  const details = frame.start + head.length - times.length + CHAPTER_TIMES;
  for await (const detail of framesIn(frame.tag, details, frame.end))
    Object.assign(chapter, await detailOf(detail));
  return chapter;
}

/** The ids in a table of contents. */
async function readContents(frame: Frame): Promise<string[]> {
  const [, body] = takeText(await headOf(frame, 16 * MOST_TEXT));
  return decodeText(body.subarray(2)).split('\0').slice(0, body[1]);
}

/** The chapters of the tag that has this header, and whose frames lie between these two places. */
async function readTag(
  file: ByteWindow,
  header: Uint8Array,
  tagStart: number,
  tagEnd: number,
): Promise<ChapterInput[]> {
  const [version = 0, , flags = 0] = header.subarray(3);
  if (version !== 3 && version !== 4) return [];
  const ahead = (at: number): number =>
    tagEnd - tagStart > SMALL_TAG ? 2 * MOST_TEXT : Math.min(tagEnd - at, 4 ** (file.requests + 8));
  const read: Tag['read'] = (at, length) => file.readAll(at, length, ahead(at));
  const whole: Tag = { version, isUnsynchronised: !!(flags & 0x80), seen: { frames: 0 }, read };

  const { tag, start, end } =
    whole.isUnsynchronised && version === 3
      ? resynchronised(whole, await read(tagStart, tagEnd - tagStart))
      : { tag: whole, start: tagStart, end: tagEnd };
  const extension = flags & 0x40 ? await tag.read(start, 4) : undefined;
  const skipped = !extension
    ? 0
    : version === 4
      ? uint(extension, 0, 4, 7)
      : uint(extension, 0, 4) + 4;

  const chapters = [];
  const listed = new Set<string>();
  for await (const frame of framesIn(tag, start + skipped, end)) {
    if (frame.id === 'CHAP') chapters.push(await readChapter(frame));
    if (frame.id === 'CTOC') for (const id of await readContents(frame)) listed.add(id);
  }
  // A table counts its entries in one byte, which overflows in a long book.
  const hasContents = chapters.length <= 255 && chapters.some(({ id }) => listed.has(id));
  return hasContents ? chapters.filter(({ id }) => listed.has(id)) : chapters;
}

/** A host or a tagger may put a tag of its own in front of the one that has the chapters. */
export async function readId3Chapters(file: ByteWindow): Promise<ChapterInput[]> {
  for (let at = 0, count = 0; count < MOST_TAGS; count++) {
    const header = await file.read(at, HEADER);
    if (ascii(header, 0, 3) !== 'ID3') break;
    const end = at + HEADER + uint(header, 6, 4, 7);
    const chapters = await readTag(file, header, at + HEADER, end);
    if (chapters.length) return chapters;
    const hasFooter = header[3] === 4 && uint(header, 5, 1) & 0x10;
    at = end + (hasFooter ? HEADER : 0);
  }
  return [];
}
