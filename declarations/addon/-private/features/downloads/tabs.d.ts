import { type Work } from './leases';
import type { DownloadStatus } from './types';
/** A download has changed. Its record says how, but for what is never stored. */
export interface News {
    key: string;
    status?: DownloadStatus | 'added' | 'removed';
    error?: string;
}
/** What the tabs of one app share. The browser frees a tab's locks however that tab ends. */
export declare class Tabs {
    #private;
    constructor(name: string, lifetime: AbortSignal, hear: (news: News) => void);
    tell(news: News): void;
    /** Runs `work` once no other tab is fetching that download. */
    alone(key: string, signal: AbortSignal, work: Work): Promise<void>;
    /** Runs `work` in whichever slot comes free first. */
    inSlot(signal: AbortSignal, work: Work): Promise<void>;
    /** Keeps every tab from erasing those pieces, until the function that it gives is called. */
    protect(id: string): Promise<() => Promise<void>>;
    /** Runs `work` unless some tab protects those pieces. */
    ifUnprotected(id: string, work: () => Promise<void>): Promise<void>;
}
