import type { Identifier } from '../formats/identifier';
import type { UrlErrors } from '../track/types';
/** The errors of the URLs that did not load. All of it is tracked. */
export declare class ErrorCache {
    #private;
    get cachedErrors(): UrlErrors[];
    get cachedList(): string[];
    get cachedCount(): number;
    find(identifier: Identifier): UrlErrors | undefined;
    cache({ url, error, connectionKey, }: {
        url: string;
        error: unknown;
        connectionKey?: string;
    }): void;
    remove(identifier: Identifier): void;
    reset(): void;
}
