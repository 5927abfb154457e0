// Nero's `chpl` list, and QuickTime's chapter track.
import { decodeText } from '../text';
import { ascii, uint, type ByteWindow } from './byte-window';
import type { ChapterInput } from './types';

const MOST_BOXES = 1000;
const MOST_CHAPTERS = 10_000;
const MOST_TITLE = 4096;
/** Titles this near each other are fetched together. */
const NEAR = 256 * 1024;
/** A `chpl` counts in one byte, so one this long may have been cut short. */
const FULL_NERO_LIST = 255;

/** `start` and `end` are those of its contents. */
interface Box {
  type: string;
  start: number;
  end: number;
}

interface Sample {
  start: number;
  offset: number;
  size: number;
}

async function* boxesIn(file: ByteWindow, parent: Box): AsyncGenerator<Box> {
  for (let at = parent.start, count = 0; at + 8 <= parent.end; count++) {
    const header = await file.read(at, 16);
    if (header.length < 8) return;
    const type = ascii(header, 4, 4);
    const stated = uint(header, 0, 4);
    const start = at + (stated === 1 ? 16 : 8);
    const end = stated === 0 ? parent.end : at + (stated === 1 ? uint(header, 8, 8) : stated);
    if (end < start || end > parent.end) throw new Error('One of its MP4 boxes has a wrong size');
    if (count === MOST_BOXES) throw new Error('It has too many MP4 boxes');
    yield { type, start, end };
    at = end;
  }
}

async function find(file: ByteWindow, parent: Box, path: string): Promise<Box | undefined> {
  const [type, ...rest] = path.split('/');
  for await (const box of boxesIn(file, parent))
    if (box.type === type) return rest.length ? find(file, box, rest.join('/')) : box;
  return undefined;
}

async function contentsOf(file: ByteWindow, parent: Box, path: string): Promise<Uint8Array> {
  const box = await find(file, parent, path);
  return box ? file.readAll(box.start, box.end - box.start) : new Uint8Array();
}

function neroChapters(bytes: Uint8Array): ChapterInput[] {
  const countAt = bytes[0] ? 8 : 4;
  const chapters: ChapterInput[] = [];
  for (let at = countAt + 1; chapters.length < (bytes[countAt] ?? 0);) {
    const end = at + 9 + uint(bytes, at + 8, 1);
    if (end > bytes.length) throw new Error('Its MP4 chapter list is cut short');
    const start = Math.round(uint(bytes, at, 8) / 10_000);
    chapters.push({ start, title: decodeText(bytes.subarray(at + 9, end)) });
    at = end;
  }
  return chapters;
}

/** The rows of a sample table, each of these many numbers. */
function rows(bytes: Uint8Array, columns: number, width = 4): number[][] {
  const count = uint(bytes, 4, 4);
  if (count > MOST_CHAPTERS || count * columns * width > Math.max(0, bytes.length - 8))
    throw new Error('Its MP4 chapter track has a broken table');
  return Array.from({ length: count }, (_, row) =>
    Array.from({ length: columns }, (_, n) => uint(bytes, 8 + (row * columns + n) * width, width)),
  );
}

async function samplesOf(file: ByteWindow, track: Box): Promise<Sample[]> {
  const table = (type: string): Promise<Uint8Array> =>
    contentsOf(file, track, `mdia/minf/stbl/${type}`);
  const header = await contentsOf(file, track, 'mdia/mdhd');
  const timescale = uint(header, header[0] ? 20 : 12, 4);
  const durations = rows(await table('stts'), 2) as [count: number, duration: number][];
  const runs = rows(await table('stsc'), 3) as [firstChunk: number, samples: number][];
  const sizes = await table('stsz');
  const chunks = [...rows(await table('stco'), 1), ...rows(await table('co64'), 1, 8)].flat();
  if (!timescale || durations.reduce((sum, [count]) => sum + count, 0) > MOST_CHAPTERS)
    throw new Error('Its MP4 chapter track has broken times');

  const lengths = durations.flatMap(([count, duration]) => Array<number>(count).fill(duration));
  const samples: Sample[] = [];
  let time = 0;
  let run = 0;
  chunks.forEach((offset, chunk) => {
    while (runs[run + 1] && runs[run + 1]![0] <= chunk + 1) run++;
    const last = Math.min(lengths.length, samples.length + (runs[run]?.[1] ?? 1));
    for (let n = samples.length; n < last; n++) {
      const size = uint(sizes, 4, 4) || uint(sizes, 12 + n * 4, 4);
      samples.push({ start: Math.round((time * 1000) / timescale), offset, size });
      offset += size;
      time += lengths[n]!;
    }
  });
  return samples;
}

/** A sample is a title, and then boxes, of which `href` holds a link. */
function chapterOf(start: number, bytes: Uint8Array): ChapterInput {
  const titleEnd = 2 + uint(bytes, 0, 2);
  const chapter: ChapterInput = { start, title: decodeText(bytes.subarray(2, titleEnd)) };
  for (let at = titleEnd; at + 8 < bytes.length; at += Math.max(8, uint(bytes, at, 4))) {
    if (ascii(bytes, at + 4, 4) !== 'href') continue;
    chapter.url = decodeText(bytes.subarray(at + 13, at + 13 + uint(bytes, at + 12, 1)));
  }
  return chapter;
}

async function trackChapters(file: ByteWindow, track: Box): Promise<ChapterInput[]> {
  const samples = await samplesOf(file, track);
  const chapters = [];
  for (const [n, { start, offset, size }] of samples.entries()) {
    const gap = (samples[n + 1]?.offset ?? Infinity) - offset;
    const ahead = gap < NEAR / 4 ? NEAR : 0;
    chapters.push(chapterOf(start, await file.readAll(offset, Math.min(size, MOST_TITLE), ahead)));
  }
  return chapters;
}

export async function readMp4Chapters(file: ByteWindow): Promise<ChapterInput[]> {
  const movie = await find(file, { type: '', start: 0, end: Infinity }, 'moov');
  if (!movie) throw new Error('It has no MP4 index');

  // One pass in the order of the file, which steps over the audio's own large tables.
  const chapterTrackIds = new Set<number>();
  const textTracks = new Map<number, Box>();
  let nero: ChapterInput[] = [];
  for await (const box of boxesIn(file, movie)) {
    if (box.type === 'udta' && !nero.length)
      nero = neroChapters(await contentsOf(file, box, 'chpl'));
    if (box.type !== 'trak') continue;
    for await (const part of boxesIn(file, box)) {
      if (part.type === 'tref') {
        const ids = await contentsOf(file, part, 'chap');
        for (let at = 0; at < Math.min(ids.length, 64); at += 4)
          chapterTrackIds.add(uint(ids, at, 4));
      }
      if (part.type !== 'mdia') continue;
      if (!/text|sbtl/.test(ascii(await contentsOf(file, part, 'hdlr'), 8, 4))) continue;
      const header = await contentsOf(file, box, 'tkhd');
      textTracks.set(uint(header, header[0] ? 20 : 12, 4), box);
    }
  }

  // Nero's list is already here, while a track's titles may be spread through the audio.
  const track = [...chapterTrackIds].map((id) => textTracks.get(id)).find(Boolean);
  const isNeroWhole = nero.length > 0 && nero.length < FULL_NERO_LIST;
  return track && !isNeroWhole ? trackChapters(file, track) : nero;
}
