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
/** The addresses in an identifier, in order. `unwrap` says what a promise or a function stands for. */
export declare function flatten(identifier: unknown, unwrap: (deferred: Deferred) => unknown, depth?: number): Address[];
/**
 * Calls and awaits what an identifier needs, and stays synchronous when nothing is pending.
 * Throws when no URL is left. `note` hears what each promise and function gave.
 */
export declare function resolveIdentifier(identifier: unknown, note: (deferred: Deferred, value: unknown) => void): Address[] | Promise<Address[]>;
