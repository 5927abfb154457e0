import { readUint } from './bytes';

/** The rows of a sample table's box, read without copying: a long book has millions. */
export interface Mp4Table {
  rows: number;
  cell(row: number, column?: number): number;
}

export interface SampleRange {
  offset: number;
  size: number;
}

/** `undefined` if the box is too short for the rows that it counts. */
export function readTable(
  box: Uint8Array,
  columns: number,
  width = 4,
  countAt = 4,
): Mp4Table | undefined {
  const rows = readUint(box, countAt, 4);
  const rowsAt = countAt + 4;
  if (rows && rowsAt + rows * columns * width > box.length) return undefined;
  return {
    rows,
    cell: (row, column = 0) => readUint(box, rowsAt + (row * columns + column) * width, width),
  };
}

/** Where each sample from `first` on lies in the file. The tables are `stco` and `stsc`. */
export function* sampleRanges(
  chunks: Mp4Table,
  chunkRuns: Mp4Table,
  count: number,
  sizeOf: (index: number) => number,
  first = 0,
): Generator<SampleRange> {
  for (let chunk = 0, run = 0, index = 0; chunk < chunks.rows; chunk++) {
    // `stsc` counts chunks from 1.
    while (run + 1 < chunkRuns.rows && chunkRuns.cell(run + 1) <= chunk + 1) run++;
    const end = Math.min(index + (chunkRuns.rows ? chunkRuns.cell(run, 1) : 1), count);
    if (end <= first) index = end;
    for (let offset = chunks.cell(chunk); index < end; index++) {
      const size = sizeOf(index);
      if (index >= first) yield { offset, size };
      offset += size;
    }
  }
}
