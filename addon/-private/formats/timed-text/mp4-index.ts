// The boxes and sample tables of an MP4, read in place: its audio's own tables may take megabytes.
import { ascii, uint, type ByteWindow } from './byte-window';

const MOST_BOXES = 1000;
const MOST_SAMPLES = 10_000;

/** `start` and `end` are those of its contents. */
export interface Box {
  type: string;
  start: number;
  end: number;
}

/** `start` is its time in milliseconds, and the rest is its place in the file. */
export interface Sample {
  start: number;
  offset: number;
  size: number;
}

export async function* boxesIn(file: ByteWindow, parent: Box): AsyncGenerator<Box> {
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

/** The rows of a sample table, each of these many numbers. */
function rows(bytes: Uint8Array, columns: number, width = 4): number[][] {
  const count = uint(bytes, 4, 4);
  if (count > MOST_SAMPLES || count * columns * width > Math.max(0, bytes.length - 8))
    throw new Error('Its MP4 chapter track has a broken table');
  return Array.from({ length: count }, (_, row) =>
    Array.from({ length: columns }, (_, n) => uint(bytes, 8 + (row * columns + n) * width, width)),
  );
}

export async function samplesOf(file: ByteWindow, track: Box): Promise<Sample[]> {
  const table = (type: string): Promise<Uint8Array> =>
    contentsOf(file, track, `mdia/minf/stbl/${type}`);
  const header = await contentsOf(file, track, 'mdia/mdhd');
  const timescale = uint(header, header[0] ? 20 : 12, 4);
  const durations = rows(await table('stts'), 2) as [count: number, duration: number][];
  const runs = rows(await table('stsc'), 3) as [firstChunk: number, samples: number][];
  const sizes = await table('stsz');
  const chunks = [...rows(await table('stco'), 1), ...rows(await table('co64'), 1, 8)].flat();
  if (!timescale || durations.reduce((sum, [count]) => sum + count, 0) > MOST_SAMPLES)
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
      samples.push({ start: (time * 1000) / timescale, offset, size });
      offset += size;
      time += lengths[n]!;
    }
  });
  return samples;
}
