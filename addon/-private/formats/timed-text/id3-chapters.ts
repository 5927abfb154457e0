// The CHAP and CTOC frames of ID3v2.3 and 2.4.
import { type ReadRange, readUint } from '../bytes';
import type { Id3Body, Id3Tag } from '../id3';
import { framesInFile, ID3_HEADER_BYTES, isFrameId, readId3Header, takeText } from '../id3';
import { decodeText } from '../text';
import type { ByteWindow } from './byte-window';
import type { ChapterInput } from './types';

const TIMES_BYTES = 16;
const NO_TIME = 0xffffffff;
/** Enough for any title or link. Only pictures are longer. */
const MAX_TEXT_BYTES = 4096;
const MAX_FRAMES = 50_000;
const MAX_TAGS = 8;
/** A tag up to this size is read in growing pieces, and a larger one a frame at a time. */
const SMALL_TAG = 6 * 1024 * 1024;

/** A tag or a frame, with the means to read it: from the file, or from a decoded buffer. */
interface Contents extends Id3Body {
  read: ReadRange;
  /** Whether every frame inside is unsynchronised, whatever its own flags say. */
  isUnsynchronised: boolean;
  seen: { frames: number };
}

type Frame = Contents & { id: string };

/** Undoes unsynchronisation, which puts a zero after each 0xff. */
async function resynchronised<Part extends Contents>(part: Part): Promise<Part> {
  const bytes = await part.read(part.start, part.end - part.start);
  const plain = bytes.filter((byte, at) => byte !== 0 || bytes[at - 1] !== 0xff);
  const read: ReadRange = (at, length) => Promise.resolve(plain.subarray(at, at + length));
  return { ...part, isUnsynchronised: false, read, start: 0, end: plain.length };
}

async function* framesIn(parent: Contents): AsyncGenerator<Frame> {
  const isV4 = parent.version === 4;
  for await (const { id, flags, start, end } of framesInFile(parent.read, parent)) {
    if (!isFrameId(id)) return;
    if (++parent.seen.frames > MAX_FRAMES) throw new Error('Its ID3 tag has too many frames');
    if (end > parent.end) throw new Error(`Its ID3 frame ${id} is longer than what holds it`);
    const isCompressedOrEncrypted = flags & (isV4 ? 0x0c : 0xc0);
    if (isCompressedOrEncrypted) continue;

    const groupBytes = flags & (isV4 ? 0x40 : 0x20) ? 1 : 0;
    const dataAt = start + groupBytes + (isV4 && flags & 0x01 ? 4 : 0);
    const frame = { ...parent, hasExtendedHeader: false, id, start: dataAt, end };
    const needsDecoding = id !== 'APIC' && isV4 && (parent.isUnsynchronised || flags & 0x02);
    yield needsDecoding ? await resynchronised(frame) : frame;
  }
}

function headOf({ read, start, end }: Frame, maxBytes = MAX_TEXT_BYTES): Promise<Uint8Array> {
  return read(start, Math.min(end - start, maxBytes));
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
  if (times.length < TIMES_BYTES) throw new Error('One of its ID3 chapters has no times');
  const end = readUint(times, 4, 4);
  const chapter = { id, start: readUint(times, 0, 4), end: end === NO_TIME ? undefined : end };
  const details = frame.start + head.length - times.length + TIMES_BYTES;
  for await (const detail of framesIn({ ...frame, start: details }))
    Object.assign(chapter, await detailOf(detail));
  return chapter;
}

async function readListedIds(frame: Frame): Promise<string[]> {
  const [, body] = takeText(await headOf(frame, 16 * MAX_TEXT_BYTES));
  return decodeText(body.subarray(2)).split('\0').slice(0, body[1]);
}

async function readTag(file: ByteWindow, tag: Id3Tag): Promise<ChapterInput[]> {
  const { version, start, end } = tag;
  if (version !== 3 && version !== 4) return [];
  const ahead = (at: number): number =>
    end - start > SMALL_TAG ? 2 * MAX_TEXT_BYTES : Math.min(end - at, 4 ** (file.requests + 8));
  const read: ReadRange = (at, length) => file.readAll(at, length, ahead(at));
  const whole = { ...tag, read, seen: { frames: 0 } };
  const body = tag.isUnsynchronised && version === 3 ? await resynchronised(whole) : whole;

  const chapters = [];
  const listed = new Set<string>();
  for await (const frame of framesIn(body)) {
    if (frame.id === 'CHAP') chapters.push(await readChapter(frame));
    if (frame.id === 'CTOC') for (const id of await readListedIds(frame)) listed.add(id);
  }
  // A CTOC frame counts its entries in one byte, which overflows in a long book.
  const hasToc = chapters.length <= 255 && chapters.some(({ id }) => listed.has(id));
  return hasToc ? chapters.filter(({ id }) => listed.has(id)) : chapters;
}

/** A host or a tagger may put a tag of its own in front of the one that has the chapters. */
export async function readId3Chapters(file: ByteWindow): Promise<ChapterInput[]> {
  for (let at = 0, count = 0; count < MAX_TAGS; count++) {
    const tag = readId3Header(await file.read(at, ID3_HEADER_BYTES), at);
    if (!tag) break;
    const chapters = await readTag(file, tag);
    if (chapters.length) return chapters;
    at += tag.length;
  }
  return [];
}
