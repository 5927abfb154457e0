import type { LoadOptions } from '../../track/types';
import type { Store } from './store';
import type { DownloadRecord, StoredOptions } from './types';
/** The stored artwork, chapters and transcripts that this tab has read, by their real addresses. */
export declare class LocalFiles {
    #private;
    constructor(store: Store, lifetime: AbortSignal);
    read(record: DownloadRecord): Promise<void>;
    /** The local URL of one of the record's files. It is tracked, and has a value once that has been read. */
    urlOf(address: string, record: DownloadRecord): string | undefined;
    /** Their URLs may have died, so they are made anew when next they are needed. */
    expire(): void;
    /** A call's options, with the stored ones where it gives none, and local files for their addresses. */
    optionsFor(given: LoadOptions, stored: StoredOptions): LoadOptions;
}
