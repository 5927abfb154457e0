import { partUrl, type Part } from '../../formats/book-parts';
import { BookTimeline } from '../../formats/book-timeline';
import type { Extensions } from '../../loading/extensions';

/**
 * The lengths of the parts that have been read. A track keeps its position from one connection to
 * the next, as in a cast, so each must have the timeline that the last one had.
 */
export class MeasuredLengths {
  readonly #extensions: Extensions;
  /** By the book's name, and then by the part's URL. */
  readonly #books = new Map<string, Map<string, number>>();

  constructor(extensions: Extensions) {
    this.#extensions = extensions;
  }

  timelineOf(name: string, parts: readonly Part[], base: string | undefined): BookTimeline {
    const saved = this.#extensions.partLengths?.find(name) ?? [];
    const known = new Map([...(this.#books.get(name) ?? []), ...saved]);
    return new BookTimeline(parts, known.size ? (one) => known.get(partUrl(one, base)) : undefined);
  }

  /** Saves again whatever storage has dropped, since the book's next place will depend on it. */
  restore(name: string): void {
    const { partLengths } = this.#extensions;
    const saved = partLengths?.find(name);
    for (const [url, length] of this.#books.get(name) ?? []) {
      if (!saved?.has(url)) partLengths?.save(name, url, length);
    }
  }

  save(name: string, url: string, length: number): void {
    this.#books.set(name, (this.#books.get(name) ?? new Map<string, number>()).set(url, length));
    this.#extensions.partLengths?.save(name, url, length);
  }
}
