import type { openDB } from 'idb';
import { environment } from '../../engine/environment';
import { unreachable } from '../../engine/reasons';
import { withTimeout } from '../../engine/timers';
import { errorText } from '../../formats/error-text';
import { CodedError } from '../../formats/failure-reason';
import { resolveIdentifier, type Address, type Identifier } from '../../formats/identifier';
import type { DownloadItem, DownloadOptions } from '../../types';
import { ignore, withResolvers } from '../../utils/async';
import { lazy, retryWhenOnline } from '../../utils/lazy';
import type { ClearTimes } from '../../utils/shared-record';
import { waitInTests } from '../../utils/test-waiter';
import { tracked, untracked } from '../../utils/tracking';
import { eraseDatabase } from './database';
import type { DownloadList } from './download-list';
import { cancelledError, withCode } from './errors';
import type { Collaborators } from './start';

/** Milliseconds that a play waits for storage before it uses the network. */
const STORAGE_WAIT = 3000;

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
export class Downloads {
  @tracked private list: DownloadList | undefined;
  @tracked private persists: boolean | undefined;
  readonly #core: Collaborators;
  readonly #clears: ClearTimes;
  readonly #withList = lazy(() => this.#load());
  /** Set while the stored list is being read. */
  #reading: Promise<void> | undefined;
  /** Set while this tab empties the database, which would take a new download with it. */
  #erasing: Promise<void> | undefined;
  #clearCount = 0;
  #hasAskedToPersist = false;

  /** @internal */
  constructor(core: Collaborators, clears: ClearTimes) {
    this.#core = core;
    this.#clears = clears;
    core.events.on('configured', () => {
      if (this.isEnabled && environment.isBrowser && !core.extensions.copies) this.#start();
    });
  }

  /** Whether the config has `downloads: true`. Without that, `add` and `remove` reject. */
  get isEnabled(): boolean {
    return !!this.#core.settings.config.downloads;
  }

  /** Resolves once `items` has what was stored. It never rejects. */
  get ready(): Promise<void> {
    return this.#reading ?? Promise.resolve();
  }

  /**
   * Whether the browser has promised not to evict the files, or `undefined` until that is known. A
   * page's first `add` asks for it. Safari decides by its own rules, with no prompt. It is tracked.
   */
  get isPersistent(): boolean | undefined {
    return this.persists;
  }

  /** Every download, in the order in which they were added. It is tracked. */
  get items(): readonly DownloadItem[] {
    return this.list?.items ?? [];
  }

  /** The download of this audio, whatever its status, or `undefined`. It is tracked. */
  find(identifier: Identifier): DownloadItem | undefined {
    const { list } = this;
    if (!list?.items.length) return undefined;
    const [addresses] = this.#core.cache.records.expand(identifier, true);
    return list.find(urlsOf(addresses));
  }

  /**
   * The URL to show for artwork: that of its stored copy, or else the one given. It is tracked, and
   * the addon's components use it.
   */
  pictureFor(url: string): string {
    return this.list?.pictureOf(url) ?? url;
  }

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
  add(identifier: Identifier, options: DownloadOptions = {}): Promise<DownloadItem> {
    const resolveAgain = async (): Promise<Address[]> =>
      this.#absolute(await resolveIdentifier(identifier, ignore));
    const adding = this.#ask(identifier, (list, addresses) => {
      const outcome = list.add(addresses, options ?? {}, resolveAgain);
      void this.#askToPersist();
      return outcome;
    }).catch((error) => Promise.reject(withCode(error)));
    // The item shows a failure, so an app need not handle it.
    adding.catch(ignore);
    return adding;
  }

  /**
   * Cancels a download, or frees its space. An `add` that was waiting rejects with an `AbortError`.
   * A sound that is playing from the copy plays on, and the space is freed when it stops.
   */
  remove(identifier: Identifier): Promise<void> {
    return this.#ask(identifier, (list, addresses) => list.remove(urlsOf(addresses)));
  }

  /** @internal */
  _forget(): void {
    this.#clearCount++;
    this.list?.forget();
  }

  /** @internal */
  _erase(): Promise<void> {
    const erasure = eraseDatabase(environment.downloadsName);
    const erasing = erasure.catch(ignore).then(() => {
      if (this.#erasing === erasing) this.#erasing = undefined;
    });
    waitInTests((this.#erasing = erasing));
    return erasure;
  }

  /** Calls take effect in order, and at once when the list has been read. A clear cancels them. */
  #ask<Result>(
    identifier: Identifier,
    action: (list: DownloadList, addresses: Address[]) => Promise<Result>,
  ): Promise<Result> {
    const { cache } = this.#core;
    const { promise, resolve, reject } = withResolvers<Result>();
    const clearCount = this.#clearCount;
    const act = (given: Address[]): void => {
      if (this.#erasing) return void this.#erasing.then(() => act(given));
      const addresses = this.#absolute(given);
      this.#withList((list) => {
        if (clearCount !== this.#clearCount || this.#clears.checkMissed()) reject(cancelledError());
        else resolve(new Promise((settle) => settle(action(list, addresses))));
      }, reject);
    };
    try {
      if (!this.isEnabled || !environment.isBrowser)
        throw new Error('Downloads need a browser, and `downloads: true` in the config');
      untracked(() => {
        const addresses = resolveIdentifier(identifier, cache.records.setValue);
        if (Array.isArray(addresses)) act(addresses);
        else waitInTests(addresses.then(act, reject));
      });
    } catch (error) {
      reject(error);
    }
    return promise;
  }

  #absolute(addresses: Address[]): Address[] {
    return addresses.map((one) => ({ ...one, url: this.#core.settings.absolute(one.url) }));
  }

  /** Firefox asks the listener, so a page asks only once. */
  async #askToPersist(): Promise<void> {
    if (this.#hasAskedToPersist) return;
    this.#hasAskedToPersist = true;
    this.persists = (await environment.persistStorage()) ?? this.persists;
  }

  async #readPersistence(): Promise<void> {
    const isPersisted = (await environment.isStoragePersisted()) ?? undefined;
    this.persists ??= isPersisted;
  }

  #start(): void {
    const { extensions, settings } = this.#core;
    settings.followEnvironment();
    extensions.copies = {
      find: (url) => untracked(() => this.list?.copyOf(url)),
      has: (url) => untracked(() => !!this.list?.has(url)),
      open: (urls) => {
        const open = (): Promise<void> | undefined => untracked(() => this.list?.open(urls));
        const opening = this.#reading ? this.#reading.then(open) : open();
        return opening && withTimeout(opening, STORAGE_WAIT, settings.lifetime, ignore);
      },
    };
    retryWhenOnline(settings.lifetime, () => this.#read());
    void this.#readPersistence();
  }

  #read(): Promise<unknown> {
    const reading = new Promise((resolve, reject) => this.#withList(resolve, reject));
    const done = (): void => (this.#reading = undefined);
    this.#reading = reading.then(done, done);
    return reading;
  }

  async #load(): Promise<DownloadList> {
    const { startDownloadList, open } = await fetchScripts();
    const list = await startDownloadList(this.#core, this.#clears, open);
    // Load the gapless reader now, since the queue needs it offline.
    waitInTests(import('../../engine/media-source/file').then(() => list.sweep(), ignore));
    return (this.list = list);
  }
}

function urlsOf(addresses: Address[]): string[] {
  return addresses.map(({ url }) => url);
}

async function fetchScripts(): Promise<typeof import('./start') & { open: typeof openDB }> {
  try {
    const [start, idb] = await Promise.all([import('./start'), import('idb')]);
    return { startDownloadList: start.startDownloadList, open: idb.openDB };
  } catch (cause) {
    const text = `The script for downloads could not be fetched: ${errorText(cause)}`;
    throw new CodedError(unreachable(text), { cause });
  }
}
