import { readUint } from './bytes';
import { findBox, requireBox } from './mp4-boxes';

/** Where one packet lies in an MP4 file. Times are in the track's ticks. */
export interface Sample {
  offset: number;
  size: number;
  time: number;
  duration: number;
}

/** A box's rows, read in place: a long book has millions. */
interface Table {
  rows: number;
  cell(row: number, column?: number): number;
}

/** AAC allows 768 bytes for each channel. */
const LARGEST_SAMPLE = 64 * 1024;

function tableIn(stbl: Uint8Array, type: string, columns: number, width = 4, countAt = 4): Table {
  const box = requireBox(stbl, type);
  const rows = readUint(box, countAt, 4);
  const rowsAt = countAt + 4;
  if (!rows || rowsAt + rows * columns * width > box.length) {
    throw new Error(`The MP4 box "${type}" is empty or cut short`);
  }
  return {
    rows,
    cell: (row, column = 0) => readUint(box, rowsAt + (row * columns + column) * width, width),
  };
}

/** A track's sample table. */
export class SampleTable {
  readonly #times: Table;
  readonly #sizes: Table;
  readonly #chunkRuns: Table;
  readonly #chunks: Table;
  readonly duration: number = 0;
  /** How long a whole packet lasts. The table may cut the last one short, to leave out padding. */
  readonly packetDuration: number;

  constructor(stbl: Uint8Array) {
    this.#times = tableIn(stbl, 'stts', 2);
    this.#sizes = tableIn(stbl, 'stsz', 1, 4, 8);
    this.#chunkRuns = tableIn(stbl, 'stsc', 3);
    this.#chunks = findBox(stbl, 'co64') ? tableIn(stbl, 'co64', 1, 8) : tableIn(stbl, 'stco', 1);
    this.packetDuration = this.#times.cell(0, 1);
    let count = 0;
    for (let row = 0; row < this.#times.rows; row++) {
      count += this.#times.cell(row);
      this.duration += this.#times.cell(row) * this.#times.cell(row, 1);
    }
    const isEven = Math.abs(count * this.packetDuration - this.duration) < 2 * this.packetDuration;
    if (count !== this.#sizes.rows || !isEven) {
      throw new Error('The MP4 box "stts" does not give each packet the same length');
    }
  }

  /** The samples in order, from the one in which that time falls. */
  *from(time: number): Generator<Sample> {
    const duration = this.packetDuration;
    const count = this.#sizes.rows;
    const first = Math.min(Math.floor(time / duration), count - 1);
    let index = 0;
    for (let chunk = 0, run = 0; chunk < this.#chunks.rows; chunk++) {
      // The table counts chunks from 1.
      while (run + 1 < this.#chunkRuns.rows && this.#chunkRuns.cell(run + 1) <= chunk + 1) run++;
      const end = Math.min(index + this.#chunkRuns.cell(run, 1), count);
      if (end <= first) index = end;
      for (let offset = this.#chunks.cell(chunk); index < end; index++) {
        const size = this.#sizes.cell(index);
        if (!size || size > LARGEST_SAMPLE)
          throw new Error('An MP4 sample is empty, or larger than 64 kB');
        if (index >= first) yield { offset, size, time: index * duration, duration };
        offset += size;
      }
    }
  }
}
