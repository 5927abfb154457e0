// MP4 boxes and chapter samples, read on demand: the audio's tables may take megabytes.
import { readUint } from '../bytes';
import { fieldAfterDates, MAX_BOX_HEADER_BYTES, readBoxHeader } from '../mp4-boxes';
import { type Mp4Table, readTable, type SampleRange, sampleRanges } from '../mp4-tables';
import type { ByteWindow } from './byte-window';

const MAX_BOXES = 1000;
const MAX_SAMPLES = 10_000;
const WRONG_SIZE = 'One of its MP4 boxes has a wrong size';

/** `start` and `end` are those of its contents. */
export interface Box {
  type: string;
  start: number;
  end: number;
}

export interface ChapterSample extends SampleRange {
  /** Milliseconds. */
  start: number;
}

export async function* boxesIn(file: ByteWindow, parent: Box): AsyncGenerator<Box> {
  for (let at = parent.start, count = 0; at + 8 <= parent.end; count++) {
    const header = await file.read(at, MAX_BOX_HEADER_BYTES);
    if (header.length < 8) return;
    const { type, bodyAt, size } = readBoxHeader(header, parent.end - at, WRONG_SIZE);
    if (count === MAX_BOXES) throw new Error('It has too many MP4 boxes');
    yield { type, start: at + bodyAt, end: (at += size) };
  }
}

export async function find(file: ByteWindow, parent: Box, path: string): Promise<Box | undefined> {
  const [type, ...rest] = path.split('/');
  for await (const box of boxesIn(file, parent))
    if (box.type === type) return rest.length ? find(file, box, rest.join('/')) : box;
  return undefined;
}

export async function contentsOf(file: ByteWindow, parent: Box, path: string): Promise<Uint8Array> {
  const box = await find(file, parent, path);
  return box ? file.readAll(box.start, box.end - box.start) : new Uint8Array();
}

export async function samplesOf(file: ByteWindow, track: Box): Promise<ChapterSample[]> {
  const tableBox = (type: string): Promise<Uint8Array> =>
    contentsOf(file, track, `mdia/minf/stbl/${type}`);
  const table = async (type: string, columns: number, width?: number): Promise<Mp4Table> => {
    const found = readTable(await tableBox(type), columns, width);
    if (found && found.rows <= MAX_SAMPLES) return found;
    throw new Error('Its MP4 chapter track has a broken table');
  };
  const timescale = fieldAfterDates(await contentsOf(file, track, 'mdia/mdhd'));
  const times = await table('stts', 2);
  const chunkRuns = await table('stsc', 3);
  const sizes = await tableBox('stsz');
  const [stco, co64] = [await table('stco', 1), await table('co64', 1, 8)];
  const counts = Array.from({ length: times.rows }, (_, row) => times.cell(row));
  if (!timescale || counts.reduce((sum, count) => sum + count, 0) > MAX_SAMPLES)
    throw new Error('Its MP4 chapter track has broken times');

  const durations = counts.flatMap((count, row) => Array<number>(count).fill(times.cell(row, 1)));
  const sizeOf = (n: number): number => readUint(sizes, 4, 4) || readUint(sizes, 12 + n * 4, 4);
  const ranges = sampleRanges(stco.rows ? stco : co64, chunkRuns, durations.length, sizeOf);
  let time = 0;
  return Array.from(ranges, (range, n) => {
    const start = (time * 1000) / timescale;
    time += durations[n]!;
    return { start, ...range };
  });
}
