import type { Part } from './book-parts';
import type { ChapterInput } from './timed-text/types';

/** A moment of a book. It stays with the same words when a length is corrected. */
export interface PartPlace {
  readonly index: number;
  readonly offset: number;
}

/**
 * Lays a book's parts end to end. Lengths are whole milliseconds, so that a chapter's start lies in
 * its own part, and are rounded down, so that no offset lies past a file's end.
 */
export class BookTimeline {
  readonly #parts: readonly Part[];
  readonly #lengths: number[];
  /** The start of each part, and then the end of the last. */
  readonly #starts: number[] = [0];

  /** `measured` gives a part's length, if that is known better than by its hint. */
  constructor(parts: readonly Part[], measured?: (part: Part) => number | undefined) {
    this.#parts = parts;
    this.#lengths = parts.map((part) => whole(measured?.(part) ?? part.duration));
    this.#layOut();
  }

  get duration(): number {
    return this.#starts.at(-1)!;
  }

  /** A part with no title continues the chapter before it. */
  get chapters(): ChapterInput[] {
    return this.#parts.flatMap(({ title }, n) => (title ? { title, start: this.#starts[n]! } : []));
  }

  lengthOf(index: number): number {
    return this.#lengths[index]!;
  }

  positionOf({ index, offset }: PartPlace): number {
    return this.#starts[index]! + Math.min(offset, this.lengthOf(index));
  }

  /** A position outside the book gives its start or its end. */
  placeOf(position: number): PartPlace {
    let [low, high] = [0, this.#lengths.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.#starts[middle]! <= position) low = middle;
      else high = middle - 1;
    }
    const offset = Math.max(0, position - this.#starts[low]!);
    return { index: low, offset: Math.min(offset, this.lengthOf(low)) };
  }

  /** Sets the length of a part, and of any other with its URL. Returns whether that is a change. */
  correct(index: number, measured: number): boolean {
    const length = whole(measured);
    if (length === this.lengthOf(index)) return false;
    const { url } = this.#parts[index]!.url[0]!;
    this.#parts.forEach((part, n) => {
      if (part.url[0]!.url === url) this.#lengths[n] = length;
    });
    this.#layOut();
    return true;
  }

  #layOut(): void {
    this.#lengths.forEach((length, n) => (this.#starts[n + 1] = this.#starts[n]! + length));
  }
}

/** Seconds times 1000 can fall just short of a whole number. */
const whole = (length: number): number => Math.max(1, Math.floor(length + 1e-6));
