import { errorText } from './error-text';
import { guessMimeType } from './mime-types';

/** A URL with its type, for one whose extension does not tell that. */
export interface Address {
  /** The URL, absolute or relative. */
  url: string;
  /** Its type, such as `audio/aac`, which decides the connections that are tried. */
  mimeType?: string;
}

/**
 * Whatever names audio.
 *
 * - A URL: absolute, relative, `blob:` or `data:`.
 * - A name, such as `episode:42`, which `resolveAudio` turns into an address.
 * - `{ url, mimeType }`, or a Sound.
 * - A list of alternatives for the same audio, the best first.
 * - A record of URLs, such as `{ aacUrl, hlsUrl }`. A field counts if its name ends in `url`,
 *   `urls` or `src`, or its value looks like a URL, unless its name says that it is an image.
 * - A promise of any of these, or a function that returns one. Under `api: 5`, a look-up such as a
 *   helper's calls a plain function once to learn its URLs. It never calls an `async` one.
 *
 * Empty entries are dropped, and to play an identifier with no URL left is an error. Two URLs name
 * the same sound when they are equal once made absolute and stripped of their hash and of the
 * config's `ignoreQueryParams`.
 */
export type Identifier = string | object | null | undefined;

/** The part of an identifier whose URLs are not known until it is called or awaited. */
export type Deferred = PromiseLike<unknown> | (() => unknown);

const MAX_DEPTH = 16;

export function isDeferred(value: unknown): value is Deferred {
  return typeof value === 'function' || typeof (value as PromiseLike<unknown>)?.then === 'function';
}

/** A record may hold a title or a cover beside its URLs. */
function holdsAudio([name, value]: [string, unknown]): boolean {
  if (/image|artwork|cover|thumb/i.test(name)) return false;
  if (/(urls?|src)$/i.test(name)) return true;
  return (
    typeof value === 'string' &&
    (/^\s*(https?:|blob:|\.*\/)/i.test(value) || !!guessMimeType(value))
  );
}

/** The addresses in an identifier, in order. `unwrap` gives the value of a `Deferred`. */
export function flatten(
  identifier: unknown,
  unwrap: (deferred: Deferred) => unknown,
  depth = 0,
): Address[] {
  if (typeof identifier === 'string') return identifier.trim() ? [{ url: identifier.trim() }] : [];
  if (Object(identifier) !== identifier || depth > MAX_DEPTH) return [];

  const value = identifier as { url?: unknown; href?: unknown; mimeType?: unknown };
  const inside = (part: unknown): Address[] => flatten(part, unwrap, depth + 1);
  if (isDeferred(value)) return inside(unwrap(value));
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)].flatMap(inside);

  const { mimeType } = value;
  const named = inside(value.url ?? value.href);
  if (!named.length) {
    const audio = Object.entries(value).filter(holdsAudio);
    return inside(audio.map(([, url]) => url));
  }
  if (typeof mimeType !== 'string' || !mimeType) return named;
  return named.map(({ url }) => ({ url, mimeType }));
}

/**
 * Calls and awaits what an identifier needs, and stays synchronous when nothing is pending. Throws
 * when no URL is left. `onResolved` gets the value of each promise and function.
 */
export function resolveIdentifier(
  identifier: unknown,
  onResolved: (deferred: Deferred, value: unknown) => void,
): Address[] | Promise<Address[]> {
  const known = new Map<Deferred, unknown>();
  let error: Error | undefined;

  const record = (deferred: Deferred, value: unknown): void => {
    known.set(deferred, value);
    onResolved(deferred, value);
  };
  const recordError = (what: string, cause: unknown): void => {
    error ??= new Error(`The identifier's ${what}: ${errorText(cause)}`, { cause });
  };

  const walk = (): Address[] | Promise<Address[]> => {
    const waits: PromiseLike<void>[] = [];
    const addresses = flatten(identifier, (deferred) => {
      if (known.has(deferred)) return known.get(deferred);
      known.set(deferred, undefined);
      if (typeof deferred === 'function') {
        try {
          record(deferred, deferred());
        } catch (cause) {
          recordError('function threw', cause);
        }
      } else {
        const wait = Promise.resolve(deferred).then(
          (value) => record(deferred, value),
          (cause) => recordError('promise was rejected', cause),
        );
        waits.push(wait);
      }
      return known.get(deferred);
    });
    if (waits.length) return Promise.all(waits).then(walk);
    if (!addresses.length) throw error ?? new Error('The identifier has no URL to play');
    return addresses;
  };
  return walk();
}
