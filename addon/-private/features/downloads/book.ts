// The parts of a book that is one download, and how far they have got together.
import { environment } from '../../engine/environment';
import { readParts, type Part } from '../../formats/book-parts';
import { absoluteUrl } from '../../formats/url-key';
import type { StoredPart, TransferProgress } from './record';

type KeyOf = (url: string) => string;

const indexes = new WeakMap<readonly StoredPart[], Map<string, StoredPart>>();
const options = new WeakMap<readonly StoredPart[], Part[]>();

/** Throws if the option is malformed. Parts that are one file share a key, so it is stored once. */
export function toStoredParts(given: unknown, keyOf: KeyOf): StoredPart[] | undefined {
  if (given === undefined || given === null) return undefined;
  const base = environment.baseUrl();
  const parts = readParts(given).map((part) => ({
    ...part,
    url: part.url.map((mirror) => ({ ...mirror, url: absoluteUrl(mirror.url, base) })),
  }));
  const urls = parts.map(({ url }) => url[0]!.url);
  const counts = new Map<string, number>();
  for (const key of [...new Set(urls)].map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  // Under `ignoreQueryParams`, parts may differ in nothing but a query.
  return urls.map((url, n) => ({
    ...parts[n]!,
    key: counts.get(keyOf(url)) === 1 ? keyOf(url) : url,
  }));
}

/** The option `parts` for a stored list. It is the same array each time, as an app's own would be. */
export function optionOf(parts: readonly StoredPart[]): Part[] {
  const plain = ({ url, duration, title }: Part): Part => ({
    url,
    duration,
    ...(title && { title }),
  });
  if (!options.has(parts)) options.set(parts, parts.map(plain));
  return options.get(parts)!;
}

/** The key of the part that has this URL as one of its mirrors. */
export function partKeyIn(
  parts: readonly StoredPart[] | undefined,
  url: string,
  keyOf: KeyOf,
): string | undefined {
  if (!parts) return undefined;
  if (!indexes.has(parts)) {
    const mirrors = parts.flatMap((part) => part.url.map((one) => [one.url, part] as const));
    indexes.set(parts, new Map([...mirrors, ...parts.map((part) => [part.key, part] as const)]));
  }
  const index = indexes.get(parts)!;
  return (index.get(url) ?? index.get(keyOf(url)))?.key;
}

/**
 * A book's `bytes` and `size`. No size is known before its part is requested, so the share that is
 * stored goes by the durations, and `size` is what gives that share. The share then only grows.
 */
export class BookProgress {
  readonly #duration: number;
  #wholeDuration = 0;
  #wholeBytes = 0;

  constructor(parts: readonly Pick<Part, 'duration'>[]) {
    this.#duration = parts.reduce((sum, { duration }) => sum + duration, 0);
  }

  get wholeBytes(): number {
    return this.#wholeBytes;
  }

  addWhole(duration: number, bytes: number): void {
    this.#wholeDuration += duration;
    this.#wholeBytes += bytes;
  }

  /** The totals, with so much of one more part. */
  including(
    duration: number,
    part: Pick<TransferProgress, 'bytes' | 'size'>,
  ): Pick<TransferProgress, 'bytes' | 'size'> {
    const bytes = this.#wholeBytes + part.bytes;
    const stored =
      this.#wholeDuration + duration * Math.min(part.bytes / (part.size || Infinity), 1);
    return { bytes, size: stored ? Math.round((bytes * this.#duration) / stored) : undefined };
  }
}
