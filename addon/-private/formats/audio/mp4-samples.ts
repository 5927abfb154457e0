import { findBox, requireBox } from '../mp4-boxes';
import { type Mp4Table, readTable, type SampleRange, sampleRanges } from '../mp4-tables';

/** In the track's ticks. */
interface SampleTiming {
  time: number;
  duration: number;
}

/** AAC allows 768 bytes for each channel. */
const MAX_SAMPLE_BYTES = 64 * 1024;

function tableIn(
  stbl: Uint8Array,
  type: string,
  columns: number,
  width = 4,
  countAt = 4,
): Mp4Table {
  const table = readTable(requireBox(stbl, type), columns, width, countAt);
  if (!table?.rows) throw new Error(`The MP4 box "${type}" is empty or cut short`);
  return table;
}

export class SampleTable {
  readonly #times: Mp4Table;
  readonly #sizes: Mp4Table;
  readonly #chunkRuns: Mp4Table;
  readonly #chunks: Mp4Table;
  readonly duration: number = 0;
  /** The duration of a whole packet. The table may shorten the last, to trim padding. */
  readonly packetDuration: number;

  constructor(stbl: Uint8Array) {
    this.#times = tableIn(stbl, 'stts', 2);
    this.#sizes = tableIn(stbl, 'stsz', 1, 4, 8);
    this.#chunkRuns = tableIn(stbl, 'stsc', 3);
    this.#chunks = findBox(stbl, 'co64') ? tableIn(stbl, 'co64', 1, 8) : tableIn(stbl, 'stco', 1);
    let [count, commonest] = [0, 0];
    for (let row = 0; row < this.#times.rows; row++) {
      count += this.#times.cell(row);
      this.duration += this.#times.cell(row) * this.#times.cell(row, 1);
      if (this.#times.cell(row) > this.#times.cell(commonest)) commonest = row;
    }
    this.packetDuration = this.#times.cell(commonest, 1);
    if (count !== this.#sizes.rows || !this.packetDuration) {
      throw new Error('The MP4 box "stts" does not give each packet a length');
    }
  }

  /** Less than `duration` if the file is truncated. */
  durationWithin(fileSize: number): number {
    const [last] = this.from(this.duration);
    if (last && last.offset + last.size <= fileSize) return this.duration;
    for (const { offset, size, time } of this.from(0)) if (offset + size > fileSize) return time;
    return this.duration;
  }

  *from(time: number): Generator<SampleRange & SampleTiming> {
    const first = this.#indexAt(time);
    const timings = this.#timings(first);
    const sizeOf = (index: number): number => {
      const size = this.#sizes.cell(index);
      if (size && size <= MAX_SAMPLE_BYTES) return size;
      throw new Error('An MP4 sample is empty, or larger than 64 kB');
    };
    const ranges = sampleRanges(this.#chunks, this.#chunkRuns, this.#sizes.rows, sizeOf, first);
    for (const { offset, size } of ranges) yield { offset, size, ...timings.next().value! };
  }

  #indexAt(time: number): number {
    let index = 0;
    for (let row = 0, start = 0; row < this.#times.rows; row++) {
      const [count, duration] = [this.#times.cell(row), this.#times.cell(row, 1)];
      if (time < start + count * duration) return index + Math.floor((time - start) / duration);
      start += count * duration;
      index += count;
    }
    return index - 1;
  }

  /** Joined files have packets of uneven durations. The last packet counts as whole. */
  *#timings(first: number): Generator<SampleTiming, undefined> {
    for (let row = 0, index = 0, start = 0; row < this.#times.rows; row++) {
      const [count, stated] = [this.#times.cell(row), this.#times.cell(row, 1)];
      for (let nth = Math.max(0, first - index); nth < count; nth++) {
        const isLast = index + nth === this.#sizes.rows - 1;
        const duration = Math.max(stated, isLast ? this.packetDuration : 1);
        yield { time: start + nth * stated, duration };
      }
      start += count * stated;
      index += count;
    }
  }
}
