import { type Address, type Deferred } from '../formats/identifier';
import type { Settings } from '../settings/settings';
import type { Track } from '../track/track';
import type { Failure, Metadata } from '../track/types';
/** A URL's key, or a promise, a function or a track. */
export type Key = string | object;
export interface UrlErrors {
    url: string;
    errors: Record<string, string>;
}
/** All that is known under one key. */
export interface KeyRecord {
    readonly track?: Track;
    /** Stored before there was a track to hold it. */
    readonly metadata?: Metadata;
    readonly errors?: UrlErrors;
    /** How many requests are loading it. */
    readonly loads?: number;
    /** What a promise or a function last gave. */
    readonly value?: unknown;
}
export declare const isUrlKey: (key: Key) => key is string;
/** What is known of each URL, promise and function. A reader depends only on the keys that it reads. */
export declare class Records {
    #private;
    constructor(settings: Settings);
    get errors(): UrlErrors[];
    get(key: Key): KeyRecord;
    update(key: Key, changes: KeyRecord): void;
    noteError({ url, connectionKey, error }: Failure, key?: Key): void;
    /** Records what a promise or a function gave. */
    readonly noteValue: (deferred: Deferred, value: unknown) => void;
    /**
     * An identifier's addresses as far as they are known, and its promises and functions.
     * With `mayCall`, a function is called once to learn its URLs, unless it is `async`.
     */
    expand(identifier: unknown, mayCall?: boolean): [Address[], Deferred[]];
    /** The keys of its URLs, and then its promises and functions. */
    keysOf(identifier: unknown, mayCall?: boolean): Key[];
    /** The records under those keys. */
    of(identifier: unknown, mayCall?: boolean): KeyRecord[];
    /** What has been stored for it before it had a track. */
    metadataOf(identifier: unknown, mayCall?: boolean): Metadata | undefined;
}
