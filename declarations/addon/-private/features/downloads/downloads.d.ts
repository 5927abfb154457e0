import { type Identifier } from '../../formats/identifier';
import type { DownloadItem, DownloadOptions } from '../../types';
/**
 * `stereo.downloads`: the files that are stored for listening offline, under `downloads: true`.
 *
 * Any play of a file that is stored whole uses the copy, and a partly stored one plays from the
 * network. `sound.url` stays the real URL, which its place and a cast go by. The copy and the URL
 * are each other's first mirror. A copy that the browser has evicted leaves the list when it is
 * needed, and so does a book that has lost a part. Storage that fails for a while erases nothing.
 *
 * Tabs share the list, and two downloads run at a time over all of them. One that waits for its
 * host lets another run. They hold back while a sound is starting, has run dry, or is a file with
 * under 10 s buffered. A download goes on from its last byte:
 *
 * - after a cut or a silence of `tryTimeout`, at the pace of the config's `reconnect`;
 * - once the browser is back online, or after a reload, which loses about half a second;
 * - in another tab, if its own closes or has been suspended for about 6 s;
 * - from a mirror after `mirrorAfter`, when `resolveAudio` or a function is also asked again.
 *
 * It starts over if the file changes on its host. It fails after `giveUpFileAfter`, or if its host
 * cannot be reached at all. It then keeps its bytes, and goes on at the next `add`, the next start
 * or the network's return.
 */
export declare class Downloads {
    #private;
    private list;
    private persists;
    /** Whether the config has `downloads: true`. Without that, `add` and `remove` reject. */
    get isEnabled(): boolean;
    /** Resolves once `items` has what was stored. It never rejects. */
    get ready(): Promise<void>;
    /**
     * Whether the browser has promised not to evict the files, or `undefined` until that is known. A
     * page's first `add` asks for it. Safari decides by its own rules, with no prompt. It is tracked.
     */
    get isPersistent(): boolean | undefined;
    /** Every download, in the order in which they were added. It is tracked. */
    get items(): readonly DownloadItem[];
    /** The download of this audio, whatever its status, or `undefined`. It is tracked. */
    find(identifier: Identifier): DownloadItem | undefined;
    /**
     * The URL to show for artwork: that of its stored copy, or else the one given. It is tracked, and
     * the addon's components use it.
     */
    pictureFor(url: string): string;
    /**
     * Stores the first URL that works. It resolves when the file is whole, and rejects with an
     * `Error` that has a `code`. The item shows the failure too, so the promise need not be handled.
     *
     * It needs Web Locks, and so `https:` or localhost. It refuses a station, HLS, a station list,
     * anything that is not audio, and a host without CORS, which looks the same as a dead link. Such
     * a failure, or a full disk, stores nothing and costs no other download. Its item stays as
     * `failed` until it is removed or the page closes.
     *
     * A book's parts are fetched in turn, and those that are whole play from storage meanwhile.
     *
     * - With no `parts`, it uses the stored list, or else that of the loaded sound. With another
     *   list, it fetches the new files and frees those that have left. A malformed list changes
     *   nothing.
     * - A dead part fails the book, and the error names it. The parts before it stay until `remove`.
     * - A file that is in two books, or is also a download of its own, is stored for each.
     */
    add(identifier: Identifier, options?: DownloadOptions): Promise<DownloadItem>;
    /**
     * Cancels a download, or frees its space. An `add` that was waiting rejects with an `AbortError`.
     * A sound that is playing from the copy plays on, and the space is freed when it stops.
     */
    remove(identifier: Identifier): Promise<void>;
}
