import type { UrlErrors } from '../cache/records';
import type { Core } from '../core';
import type { Identifier } from '../formats/identifier';
type Collaborators = Pick<Core, 'cache' | 'settings'>;
/** The errors of the URLs that did not load. All of it is tracked. */
export declare class ErrorCache {
    #private;
    constructor(core: Collaborators);
    get cachedErrors(): UrlErrors[];
    get cachedList(): string[];
    get cachedCount(): number;
    /** The entry of its first URL that has one. */
    find(identifier: Identifier): UrlErrors | undefined;
    cache({ url, error, connectionKey, }: {
        url: string;
        error: unknown;
        connectionKey?: string;
    }): void;
    remove(identifier: Identifier): void;
    reset(): void;
}
export {};
