// A book's `parts` as the session stores them.
import { ignore } from '../utils/async';
import type { BookPart } from './book-parts';
import { flatten } from './identifier';

/** A URL's JSON is the start and the end of the one before it, with `middle` between them. */
type Row = [start: number, middle: string, end: number, duration: number, title?: string];

/** Plain data, or nothing for a book that could not be played after a reload. */
export function plainParts(given: unknown): BookPart[] | undefined {
  try {
    const parts = [...(given as Iterable<BookPart>)].map((part) => {
      const mirrors = flatten(part.url && part, ignore);
      const [{ url, mimeType } = { url: '' }, second] = mirrors;
      const { duration, title } = part;
      const address = second || mimeType ? mirrors : url;
      const isPlayable = url && !url.startsWith('blob:') && Number(duration) > 0;
      return isPlayable && { url: address, duration, title };
    });
    return parts.length && parts.every(Boolean)
      ? (JSON.parse(JSON.stringify(parts)) as BookPart[])
      : undefined;
  } catch {
    return undefined;
  }
}

/** A book's URLs differ in a few characters, so this is a fraction of the size of their JSON. */
export function packParts(parts: readonly BookPart[]): string {
  let last = '';
  const rows = parts.map(({ url, duration, title }) => {
    const text = JSON.stringify(url);
    const most = Math.min(text.length, last.length);
    let [start, end] = [0, 0];
    while (start < most && text[start] === last[start]) start++;
    while (start + end < most && text.at(-1 - end) === last.at(-1 - end)) end++;
    last = text;
    const row = [start, text.slice(start, text.length - end), end, duration];
    return title === undefined ? row : [...row, title];
  });
  return JSON.stringify(rows);
}

export function unpackParts(text: string): BookPart[] {
  let last = '';
  return (JSON.parse(text) as Row[]).map(([start, middle, end, duration, title]) => {
    last = last.slice(0, start) + middle + last.slice(last.length - end);
    return { url: JSON.parse(last) as string, duration, ...(title !== undefined && { title }) };
  });
}
