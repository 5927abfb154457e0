import type { Stamp } from '../utils/shared-record';
import { fingerprint } from './fingerprint';

const VERSION = 1;
/** Two books of the most parts fit. */
const MAX_CHARS = 500_000;
const CHARS_PER_PART = 24;

/** A book's measured lengths in milliseconds, by `partKey`. */
type Lengths = Readonly<Record<string, number>>;

/** By each book's key, least recently saved first. */
export type LengthsByBook = ReadonlyMap<string, Lengths>;

/** Leaves out the query, since a signature in it may differ at each visit. */
export const partKey = (index: number, url: string): string =>
  `${index} ${fingerprint(url.split(/[?#]/, 1)[0]!)}`;

/** Drops the books that were saved longest ago, if there is no room. */
export function withLength(
  books: LengthsByBook,
  book: string,
  part: string,
  length: number,
): LengthsByBook {
  const others = [...books].filter(([key]) => key !== book);
  let room = MAX_CHARS;
  const kept = [...others, [book, { ...books.get(book), [part]: length }] as const]
    .reverse()
    .filter(
      ([key, parts]) => (room -= key.length + Object.keys(parts).length * CHARS_PER_PART) >= 0,
    );
  return new Map(kept.reverse());
}

const isRow = (row: unknown): row is [string, Lengths] =>
  Array.isArray(row) && typeof row[0] === 'string' && Object(row[1]) === row[1];

/** A corrupt record reads as empty. A newer version gives `undefined`: do not overwrite it. */
export function readLengths(text: string | null): LengthsByBook | undefined {
  try {
    const { version, books } = JSON.parse(text ?? '') as { version: number; books: unknown[] };
    return version > VERSION ? undefined : new Map(books.filter(isRow));
  } catch {
    return new Map();
  }
}

export function writeLengths(books: LengthsByBook, stamp?: Stamp): string {
  return JSON.stringify({ version: VERSION, books: [...books], ...stamp });
}
