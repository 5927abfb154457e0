import { partUrl } from '../../formats/book-parts';
import { BookTimeline } from '../../formats/book-timeline';
import type { Book } from './book';

type Named = Pick<Book, 'base' | 'core' | 'name' | 'parts'>;

/** The length of each part that has been read, on this visit or an earlier one. */
export function knownLengths({ base, core, name, parts }: Named): (number | undefined)[] {
  const urls = parts.map((part) => partUrl(part, base));
  return core.extensions.partLengths?.find(name, urls) ?? [];
}

/**
 * A track keeps its position from one connection to the next, and a place from one visit to the next,
 * so each must have the timeline that the last one had.
 */
export function timelineOf(book: Named): BookTimeline {
  const known = new Map<string, number>();
  knownLengths(book).forEach(
    (length, n) => length && known.set(book.parts[n]!.url[0]!.url, length),
  );
  return new BookTimeline(book.parts, ({ url }) => known.get(url[0]!.url));
}
