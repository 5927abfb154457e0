import type { Copy } from '../../loading/extensions';
import type { Store } from './store';
import type { Tabs } from './tabs';
import type { DownloadRecord } from './types';
/** The stored files that this tab has made ready to play. Each is opened at its first use. */
export declare class OpenCopies {
    #private;
    constructor(store: Store, tabs: Tabs, lifetime: AbortSignal, isPlaying: (url: string) => boolean);
    find({ id }: DownloadRecord): Copy | undefined;
    /** Opens it, or checks one that is open. Resolves with false if the browser has evicted its bytes. */
    open(record: DownloadRecord): Promise<boolean>;
    /** Frees the space of a removed download: now, or when the last tab has stopped playing it. */
    discard(id: string): Promise<void>;
    /** Some sound has stopped or changed its source. */
    discardUnused(): void;
}
