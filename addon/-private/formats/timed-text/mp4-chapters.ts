// Nero's `chpl` list, and QuickTime's chapter tracks of titles, links and pictures.
import { decodeAscii, hasText, readUint } from '../bytes';
import { fieldAfterDates } from '../mp4-boxes';
import { decodeText } from '../text';
import type { ByteWindow } from './byte-window';
import { boxesIn, contentsOf, find, samplesOf, type Box, type ChapterSample } from './mp4-index';
import { lastStarted } from './timed-entries';

const MAX_TRACKS = 16;
const MAX_TITLE_BYTES = 4096;
const BATCH_BYTES = 256 * 1024;
/** A `chpl` counts in one byte, so a list this long may be truncated. */
const FULL_NERO_LIST = 255;
/** The other bytes in a sample with no link: the title's length, and an encoding box. */
const TITLE_OVERHEAD = 14;
/** Milliseconds by which the same moment may differ, since each track has its own clock. */
const CLOCK_SLACK = 50;

interface Mp4Chapter {
  start: number;
  title: string;
  url?: string;
}

interface ChapterIndex {
  nero: Mp4Chapter[];
  textTracks: Box[];
  pictureTrack: Box | undefined;
}

function neroChapters(bytes: Uint8Array): Mp4Chapter[] {
  const countAt = bytes[0] ? 8 : 4;
  const chapters: Mp4Chapter[] = [];
  for (let at = countAt + 1; chapters.length < (bytes[countAt] ?? 0);) {
    const end = at + 9 + readUint(bytes, at + 8, 1);
    if (end > bytes.length) throw new Error('Its MP4 chapter list is cut short');
    const start = readUint(bytes, at, 8) / 10_000;
    chapters.push({ start, title: decodeText(bytes.subarray(at + 9, end)) });
    at = end;
  }
  return chapters;
}

/** A sample is a title, and then boxes, of which `href` holds a link. */
function chapterOf(start: number, bytes: Uint8Array): Mp4Chapter {
  const titleEnd = 2 + readUint(bytes, 0, 2);
  const chapter: Mp4Chapter = { start, title: decodeText(bytes.subarray(2, titleEnd)) };
  for (let at = titleEnd; at + 8 < bytes.length; at += Math.max(8, readUint(bytes, at, 4))) {
    if (!hasText(bytes, 'href', at + 4)) continue;
    chapter.url = decodeText(bytes.subarray(at + 13, at + 13 + readUint(bytes, at + 12, 1)));
  }
  return chapter;
}

/** Whether the sample holds no more than this chapter from Nero's list. */
function isRepeatOf({ start, title }: Mp4Chapter, sample: ChapterSample): boolean {
  const hasRoomForLink = sample.size > new TextEncoder().encode(title).length + TITLE_OVERHEAD;
  return !hasRoomForLink && Math.abs(sample.start - start) <= CLOCK_SLACK;
}

/** Each sample may cost a request, so skip those that repeat a `known` chapter. */
async function readTextTrack(
  file: ByteWindow,
  track: Box,
  known: Mp4Chapter[] = [],
): Promise<Mp4Chapter[]> {
  const samples = await samplesOf(file, track);
  const chapters = [];
  for (const [n, sample] of samples.entries()) {
    const { start, offset, size } = sample;
    const gap = (samples[n + 1]?.offset ?? Infinity) - offset;
    const ahead = gap < BATCH_BYTES / 4 ? BATCH_BYTES : 0;
    const listed = known[n];
    const length = Math.min(size, MAX_TITLE_BYTES);
    if (listed && isRepeatOf(listed, sample)) chapters.push(listed);
    else chapters.push(chapterOf(start, await file.readAll(offset, length, ahead)));
  }
  return chapters;
}

/** One pass in file order, which skips the audio's large tables. */
async function readIndex(file: ByteWindow): Promise<ChapterIndex> {
  const movie = await find(file, { type: '', start: 0, end: Infinity }, 'moov');
  if (!movie) throw new Error('It has no MP4 index');

  const chapterTrackIds = new Set<number>();
  const tracks = new Map<number, { box: Box; handler: string }>();
  let nero: Mp4Chapter[] = [];
  for await (const box of boxesIn(file, movie)) {
    if (box.type === 'udta' && !nero.length)
      nero = neroChapters(await contentsOf(file, box, 'chpl'));
    if (box.type !== 'trak') continue;
    const header = await contentsOf(file, box, 'tkhd');
    const handler = decodeAscii(await contentsOf(file, box, 'mdia/hdlr'), 8, 4);
    tracks.set(fieldAfterDates(header), { box, handler });
    const ids = await contentsOf(file, box, 'tref/chap');
    for (let at = 0; at < ids.length && chapterTrackIds.size < MAX_TRACKS; at += 4)
      chapterTrackIds.add(readUint(ids, at, 4));
  }

  const chapterTracks = [...chapterTrackIds].flatMap((id) => tracks.get(id) ?? []);
  const ofKind = (...handlers: string[]): Box[] =>
    chapterTracks.filter(({ handler }) => handlers.includes(handler)).map(({ box }) => box);
  return { nero, textTracks: ofKind('text', 'sbtl'), pictureTrack: ofKind('vide')[0] };
}

async function readTitles(
  file: ByteWindow,
  { nero, textTracks }: ChapterIndex,
): Promise<Mp4Chapter[]> {
  if (!textTracks[0]) return nero;
  try {
    const chapters = await readTextTrack(file, textTracks[0], nero);
    return chapters.length < nero.length ? nero : chapters;
  } catch (error) {
    const isNeroWhole = nero.length > 0 && nero.length < FULL_NERO_LIST;
    if (isNeroWhole) return nero;
    throw error;
  }
}

/** The chapter or picture that is current at a time taken from another track. */
export function currentAt<T extends { start: number }>(list: T[], time: number): T | undefined {
  return list[lastStarted(list, time + CLOCK_SLACK)];
}

export async function readMp4Chapters(
  file: ByteWindow,
): Promise<{ chapters: Mp4Chapter[]; pictures: ChapterSample[] }> {
  const index = await readIndex(file);
  const { pictureTrack, textTracks } = index;
  // Damage in another track loses only that track's links or pictures.
  const pictures = pictureTrack ? await samplesOf(file, pictureTrack).catch(() => []) : [];
  const chapters = await readTitles(file, index);
  for (const track of textTracks.slice(1)) {
    for (const { start, url } of await readTextTrack(file, track).catch(() => [])) {
      const chapter = currentAt(chapters, start);
      if (chapter) chapter.url ??= url;
    }
  }
  return { chapters, pictures };
}
