import type { Identifier } from '../formats/identifier';
import type { UrlErrors } from '../track/types';
/** `stereo.errorCache`: the errors of the URLs that did not load. All of it is tracked. */
export declare class ErrorCache {
    #private;
    /** An entry for each URL that has failed. It is the same as `stereo.cachedErrors`. */
    get cachedErrors(): UrlErrors[];
    /** The URLs that have failed. */
    get cachedList(): string[];
    /** How many URLs have failed. */
    get cachedCount(): number;
    /** The entry of the first of the identifier's URLs that has one. */
    find(identifier: Identifier): UrlErrors | undefined;
    /** Records an error for a URL, under `connectionKey`, which is `generic` unless given. */
    cache({ url, error, connectionKey, }: {
        url: string;
        error: unknown;
        connectionKey?: string;
    }): void;
    /** Forgets the errors of each of the identifier's URLs. */
    remove(identifier: Identifier): void;
    /** Forgets every error. */
    reset(): void;
}
