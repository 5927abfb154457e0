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
export declare function isDeferred(value: unknown): value is Deferred;
/** The addresses in an identifier, in order. `unwrap` gives the value of a `Deferred`. */
export declare function flatten(identifier: unknown, unwrap: (deferred: Deferred) => unknown, depth?: number): Address[];
/**
 * Calls and awaits what an identifier needs, and stays synchronous when nothing is pending. Throws
 * when no URL is left. `onResolved` gets the value of each promise and function.
 */
export declare function resolveIdentifier(identifier: unknown, onResolved: (deferred: Deferred, value: unknown) => void): Address[] | Promise<Address[]>;
