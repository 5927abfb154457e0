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

/** `stereo.downloads`: files kept for offline listening, under `downloads: true`. */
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

  /** Whether the config has `downloads: true`. */
  get isEnabled(): boolean {
    return !!this.#core.settings.config.downloads;
  }

  /** Resolves once `items` has what was stored. It never rejects. */
  get ready(): Promise<void> {
    return this.#reading ?? Promise.resolve();
  }

  /** Whether the browser has promised not to evict the files. `undefined` until known. */
  get isPersistent(): boolean | undefined {
    return this.persists;
  }

  /** In the order in which they were added. */
  get items(): readonly DownloadItem[] {
    return this.list?.items ?? [];
  }

  find(identifier: Identifier): DownloadItem | undefined {
    const { list } = this;
    if (!list?.items.length) return undefined;
    const [addresses] = this.#core.cache.records.expand(identifier, true);
    return list.find(urlsOf(addresses));
  }

  /** The URL of the artwork's stored copy, or else the one given. Tracked. */
  pictureFor(url: string): string {
    return this.list?.pictureOf(url) ?? url;
  }

  /** Stores the first URL that works. Resolves when the file is whole, and rejects with the cause. */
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

  /** Cancels a download, or frees its space. A sound that is playing from it plays on. */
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
