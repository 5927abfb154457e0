import { type Identifier } from '../../formats/identifier';
import type { DownloadItem, DownloadOptions } from '../../types';
/** `stereo.downloads`: files kept for offline listening, under `downloads: true`. */
export declare class Downloads {
    #private;
    private list;
    private persists;
    /** Whether the config has `downloads: true`. */
    get isEnabled(): boolean;
    /** Resolves once `items` has what was stored. It never rejects. */
    get ready(): Promise<void>;
    /** Whether the browser has promised not to evict the files. `undefined` until known. */
    get isPersistent(): boolean | undefined;
    /** In the order in which they were added. */
    get items(): readonly DownloadItem[];
    find(identifier: Identifier): DownloadItem | undefined;
    /** The URL of the artwork's stored copy, or else the one given. Tracked. */
    pictureFor(url: string): string;
    /** Stores the first URL that works. Resolves when the file is whole, and rejects with the cause. */
    add(identifier: Identifier, options?: DownloadOptions): Promise<DownloadItem>;
    /** Cancels a download, or frees its space. A sound that is playing from it plays on. */
    remove(identifier: Identifier): Promise<void>;
}
