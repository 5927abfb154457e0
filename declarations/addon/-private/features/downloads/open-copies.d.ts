import type { Copy } from '../../loading/extensions';
import type { LocalFiles } from './local-files';
import type { Store } from './store';
import type { Tabs } from './tabs';
import type { DownloadRecord } from './types';
interface CopiesHost {
    readonly lifetime: AbortSignal;
    isPlaying(url: string): boolean;
    copiesChanged(): void;
}
/** The stored files that this tab has made ready to play. Each is opened at its first use. */
export declare class OpenCopies {
    #private;
    constructor(store: Store, tabs: Tabs, files: LocalFiles, host: CopiesHost);
    find({ id }: DownloadRecord): Copy | undefined;
    isExpired({ id }: DownloadRecord): boolean;
    /** WebKit's `blob:` URLs die with its database's connection. Each gets a new one when next it is opened. */
    expire(): void;
    /**
     * Opens it, or checks one that is open. Resolves with false if the browser has evicted its bytes,
     * and rejects if storage cannot say.
     */
    open(record: DownloadRecord): Promise<boolean>;
    /** Frees the space of a removed download: now, or when the last tab has stopped playing it. */
    discard(id: string): Promise<void>;
    /** Some sound has stopped or changed its source. */
    discardUnused(): void;
}
export {};
