import { flatten, type Address } from './identifier';
import { toNumber } from './numbers';
import { absoluteUrl } from './url-key';

/**
 * One file of a book, as an app gives it in the option `parts`. A book has from 1 to 10,000. A bad
 * list fails the play, with an error that names the part.
 *
 * A join fires no event, and counts as buffering only if the part is over half a second late. A
 * part that fails to preload is tried again before its turn, and at it. If its host is then
 * unreachable, times out or answers 408, 429 or 5xx, the book reconnects until `giveUpFileAfter`,
 * or for as long as it is offline. A part that is gone, refused or not audio fails the book at
 * once.
 */
export interface BookPart {
  /** An address, a name for `resolveAudio`, or a list of mirrors. The same URL may come twice. */
  url: string | Address | readonly (string | Address)[];
  /**
   * Its length in milliseconds, above 0. An estimate will do. The real length replaces it when the
   * file is read, which fires `audio-duration-changed` and moves the later chapters. The listener
   * stays at the same words, and seeks count from the file's real end.
   */
  duration: number | string;
  /**
   * With no option `chapters`, a titled part starts a chapter, and an untitled one continues it.
   */
  title?: string | null;
}

/** A part that has been checked. It is plain data, and a valid `BookPart`. */
export interface Part {
  /** The part's mirrors, as they were given. There is at least one. */
  readonly url: readonly Address[];
  /** The app's estimate, in milliseconds. */
  readonly duration: number;
  /** Trimmed, and never empty. */
  readonly title?: string;
}

/** The most files that one book may have. */
export const MAX_PARTS = 10_000;

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80));
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  return Object(value) === value ? 'an object' : String(value);
}

function readPart(given: unknown, index: number): Part {
  const refuse = (cause: string): never => {
    throw new TypeError(`Part ${index + 1} of the book (parts[${index}]) ${cause}`);
  };
  if (typeof given !== 'object' || !given || Array.isArray(given))
    return refuse(`must be { url, duration, title }, and is ${describe(given)}`);

  const { url, duration, title, mimeType } = given as Record<string, unknown>;
  const mirrors = flatten(url, () =>
    refuse('has a promise or a function as its url. Give a name, and answer it in resolveAudio'),
  );
  if (!mirrors.length) refuse('has no url');
  const length = toNumber(duration) ?? NaN;
  if (!(length > 0 && length < Infinity))
    refuse(`needs a duration in milliseconds, above 0, and has ${describe(duration)}`);
  if (Object(title) === title) refuse(`has a title that is ${describe(title)}, and not text`);

  const isTyped = typeof mimeType === 'string' && !!mimeType;
  const text = typeof title === 'string' || typeof title === 'number' ? `${title}`.trim() : '';
  return {
    url: isTyped ? mirrors.map((mirror) => ({ mimeType, ...mirror })) : mirrors,
    duration: length,
    ...(text && { title: text }),
  };
}

/** Checks the option `parts`, and copies it. Throws an error that names the part and the cause. */
export function readParts(given: unknown): Part[] {
  if (typeof given !== 'object' || !given || !(Symbol.iterator in given))
    throw new TypeError(
      `parts must be a list of { url, duration, title }, and is ${describe(given)}`,
    );
  const parts: Part[] = [];
  for (const part of given as Iterable<unknown>) {
    if (parts.length === MAX_PARTS)
      throw new RangeError('parts has too many files: a book may have 10,000 at most');
    parts.push(readPart(part, parts.length));
  }
  if (!parts.length) throw new TypeError('parts is empty: a book needs at least one part');
  return parts;
}

/** The URL by which a part is known: its first mirror's, made absolute. */
export function partUrl({ url }: Part, base: string | undefined): string {
  return absoluteUrl(url[0]!.url, base);
}
