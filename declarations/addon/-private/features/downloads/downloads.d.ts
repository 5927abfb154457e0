import { type Identifier } from '../../formats/identifier';
import type { Collaborators } from './start';
import type { DownloadItem, DownloadOptions } from './types';
/** `stereo.downloads`: files that are kept for listening with no network. Its script comes only under `downloads: true`. */
export declare class Downloads {
    #private;
    private library;
    private persists;
    constructor(core: Collaborators);
    /** Whether the config has `downloads: true`. */
    get isEnabled(): boolean;
    /** Resolves once `items` has what was stored. It never rejects. */
    get ready(): Promise<void>;
    /** Whether the browser has promised not to evict what is stored. It is `undefined` until that is known. */
    get isPersistent(): boolean | undefined;
    /** In the order in which they were added. */
    get items(): readonly DownloadItem[];
    find(identifier: Identifier): DownloadItem | undefined;
    /** The URL to show for a piece of artwork: that of its stored copy, or else the one given. It is tracked. */
    pictureFor(url: string): string;
    /** Stores the first URL that works. Resolves when the file is whole, and rejects with the cause. */
    add(identifier: Identifier, options?: DownloadOptions): Promise<DownloadItem>;
    /** Calls a download off, or frees its space. A sound that is playing from it plays on. */
    remove(identifier: Identifier): Promise<void>;
}
