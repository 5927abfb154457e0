import { type Identifier } from '../../formats/identifier';
import type { Collaborators } from './start';
import type { DownloadItem, DownloadOptions } from './types';
/** `stereo.downloads`: files that are kept for listening with no network. Its script comes only under `downloads: true`. */
export declare class Downloads {
    #private;
    private library;
    constructor(core: Collaborators);
    /** Whether the config has `downloads: true`. */
    get isEnabled(): boolean;
    /** Resolves once `items` has what was stored. It never rejects. */
    get ready(): Promise<void>;
    /** In the order in which they were added. */
    get items(): readonly DownloadItem[];
    find(identifier: Identifier): DownloadItem | undefined;
    /** Stores the first URL that works. Resolves when the file is whole, and rejects with the cause. */
    add(identifier: Identifier, options?: DownloadOptions): Promise<DownloadItem>;
    /** Calls a download off, or frees its space. A sound that is playing from it plays on. */
    remove(identifier: Identifier): Promise<void>;
}
