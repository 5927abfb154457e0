import type { RetryPolicy } from '../../engine/retry';
import type { XhrOptions } from '../../engine/types';
import type { Address } from '../../formats/identifier';
import type { Metadata } from '../../track/types';
import type { Store } from './store';
import type { Tabs } from './tabs';
import type { DownloadItem, DownloadRecord, DownloadStatus } from './types';
declare class Item implements DownloadItem {
    url: string;
    status: DownloadStatus;
    bytes: number;
    size: number | undefined;
    error: string | undefined;
    metadata: Metadata;
}
/** What a download needs of the list that holds it. */
export interface DownloadOwner {
    readonly store: Store;
    readonly tabs: Tabs;
    readonly lifetime: AbortSignal;
    retry(): RetryPolicy;
    isNetworkNeeded: () => boolean;
    /** The store has this under the key now. */
    show(key: string, record: DownloadRecord | undefined): void;
    /** Its audio has become whole, or its attachments have come. */
    offer(download: Download): Promise<void>;
    /** Takes it out of the store, and frees its space. */
    unstore(key: string): Promise<void>;
}
/** What only the tab that called `add` has, since it cannot be stored. */
export interface Unstored {
    xhr?: XhrOptions;
    /** Calls the identifier's functions again. */
    resolveAgain?: () => Promise<Address[]>;
}
/**
 * One download as this tab sees it. Every tab waits its turn to fetch each unfinished one, so
 * whichever is left open finishes it.
 */
export declare class Download {
    #private;
    readonly item: Item;
    constructor(record: DownloadRecord, owner: DownloadOwner);
    get record(): DownloadRecord;
    get hasFailed(): boolean;
    show(record: DownloadRecord): void;
    showStatus(status: DownloadStatus, error?: string): void;
    /** The app has added it, perhaps again. */
    request({ xhr, resolveAgain }: Unstored): Promise<DownloadItem>;
    start(): void;
    /** Starts it unless it is done, has failed or is under way. */
    resume(): void;
    /** The network or the database is back, so what failed for want of it gets another try. */
    retry(): void;
    fail(error: unknown): void;
    cancel(): void;
}
export {};
