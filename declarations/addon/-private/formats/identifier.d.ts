export interface Address {
    url: string;
    mimeType?: string;
}
/**
 * Whatever names audio: a URL, `{ url, mimeType }`, a Sound, a record of URLs, a list of
 * alternatives, or a promise of or a function for any of these.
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
