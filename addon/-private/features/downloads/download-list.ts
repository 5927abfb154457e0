import type { openDB } from 'idb';
import { environment } from '../../engine/environment';
import { Retries, type RetryPolicy } from '../../engine/retry';
import { CodedError, reasonIn } from '../../formats/failure-reason';
import type { Address } from '../../formats/identifier';
import type { StoredCopy } from '../../loading/extensions';
import type { DownloadItem, DownloadOptions } from '../../types';
import { childController, ignore } from '../../utils/async';
import type { ClearTimes } from '../../utils/shared-record';
import { waitInTests } from '../../utils/test-waiter';
import { tracked } from '../../utils/tracking';
import { addressIn, attachmentsIn } from './attachments';
import { partKeyIn, toStoredParts } from './book';
import { Download, type DownloadContext, type Unstored } from './download';
import { StorageError } from './errors';
import { LocalFiles } from './local-files';
import { OpenCopies } from './open-copies';
import type { DownloadRecord } from './record';
import { toDownloadRequest } from './request';
import { Store } from './store';
import { DownloadTabs, type TabMessage } from './tabs';

export interface DownloadListContext {
  readonly lifetime: AbortSignal;
  readonly clears: ClearTimes;
  keyOf: (url: string) => string;
  resolve: DownloadContext['resolve'];
  retry(): RetryPolicy;
  isNetworkNeeded(): boolean;
  isOnline: DownloadContext['isOnline'];
  isLoaded(addresses: Address[]): boolean;
  /** The option `parts` of the sound that has these addresses. */
  partsOf(addresses: Address[]): unknown;
  /** Whether a sound is playing from this `blob:` URL. */
  isPlaying(url: string): boolean;
  /** Called when the result of `copyOf` may have changed. */
  copiesChanged(): void;
  /** Called whenever a book in the list is added or changed. */
  bookListed(): void;
}

/** A download that may have some audio: as its own, or as the part with this key. */
interface Holder {
  record: DownloadRecord;
  part?: string;
}

/** This tab's list of downloads, kept in step with the store and so with the other tabs. */
export class DownloadList {
  @tracked items: readonly DownloadItem[] = [];
  readonly copies: OpenCopies;
  readonly #context: DownloadListContext;
  readonly #store: Store;
  readonly #tabs: DownloadTabs;
  readonly #files: LocalFiles;
  readonly #downloadContext: DownloadContext;
  readonly #downloads = new Map<string, Download>();
  readonly #byUrl = new Map<string, Download>();
  /** The latest write in flight for each key. Until it ends, reads of that key are stale. */
  readonly #edits = new Map<string, Promise<unknown>>();
  /** The ids of downloads that were cleared. A read may still find them, until they are erased. */
  readonly #cleared = new Set<string>();
  /** Set while reads of storage fail, so the list may be incomplete. */
  #rereading: AbortController | undefined;
  #orderedAt = 0;

  constructor(context: DownloadListContext, open: typeof openDB) {
    const { lifetime } = context;
    this.#context = context;
    this.#store = new Store(environment.downloadsName, open, lifetime, () => {
      this.copies.expire();
      void this.read().then(() => this.#retryAll());
    });
    this.#tabs = new DownloadTabs(environment.downloadsName, lifetime, (message) =>
      waitInTests(this.#onMessage(message)),
    );
    this.#files = new LocalFiles(this.#store, lifetime);
    this.copies = new OpenCopies(this.#store, this.#tabs, this.#files, context);
    this.#downloadContext = {
      store: this.#store,
      tabs: this.#tabs,
      lifetime,
      resolve: context.resolve,
      retry: () => context.retry(),
      isNetworkNeeded: () => context.isNetworkNeeded(),
      isOnline: context.isOnline,
      apply: (key, record) => this.#apply(key, record),
      offer: (download) => this.#offerToLoadedSound(download),
      unstore: (key) => this.#unstore(key),
    };
    addEventListener('online', () => this.#retryAll(), {
      signal: lifetime,
    });
  }

  /** A failed read is retried in the background. Only `add` reports storage errors. */
  async read(): Promise<void> {
    try {
      await this.#readList();
    } catch {
      if (this.#rereading) return;
      const { signal } = (this.#rereading = childController(this.#context.lifetime));
      void new Retries(this.#context.retry(), () => false).repeat(signal, () =>
        this.#readList().catch(ignore),
      );
    }
  }

  /** Call after a clear. Reads the list again, since the next listener may have added to it. */
  forget(): void {
    for (const download of [...this.#downloads.values()]) {
      this.#cleared.add(download.record.id);
      this.#drop(download);
      waitInTests(this.copies.discard(download.record.id));
    }
    this.#files.forget();
    waitInTests(this.sweep().then(() => this.read()));
  }

  /** Erases what a closed tab left behind: pieces, and the records of a clear that was cut short. */
  async sweep(): Promise<void> {
    const clearedAt = this.#context.clears.time;
    if (clearedAt) await this.#store.removeUntil(clearedAt).catch(ignore);
    for (const id of await this.#store.orphans().catch(() => [])) await this.copies.discard(id);
  }

  find(urls: readonly string[]): DownloadItem | undefined {
    return this.#find(urls)?.item;
  }

  /** Whether the URL's audio is stored whole: as a download of its own, or as a part of one. */
  has(url: string): boolean {
    const isDone = ({ record }: Holder): boolean => record.stage === 'done';
    return this.find([url])?.status === 'done' || this.#booksWith([url]).some(isDone);
  }

  copyOf(url: string): StoredCopy | undefined {
    const download = this.#find([url]);
    const own = download && this.copies.find(download.record);
    return (
      own ??
      this.#booksWith([url])
        .map(({ record, part }) => this.copies.find(record, part))
        .find(Boolean)
    );
  }

  /** The local URL of a picture that a download has stored. It is tracked. */
  pictureOf(url: string): string | undefined {
    const address = addressIn(url) ?? '';
    const record = this.items
      .map((item) => item.status === 'done' && this.#find([item.url])?.record)
      .find((one) => one && attachmentsIn(one.options).has(address));
    return record ? this.#files.urlOf(address, record) : undefined;
  }

  /** Gives a promise only if the stored file is not open yet. An open one is checked again. */
  open(urls: readonly string[]): Promise<void> | undefined {
    return this.#rereading
      ? this.read().then(() => this.#openListed(urls))
      : this.#openListed(urls);
  }

  add(
    given: Address[],
    options: DownloadOptions,
    resolveAgain: Unstored['resolveAgain'],
  ): Promise<DownloadItem> {
    const known = this.#find(given.map(({ url }) => url));
    const parts =
      toStoredParts(options.parts, this.#context.keyOf) ??
      known?.record.parts ??
      toStoredParts(this.#context.partsOf(given), this.#context.keyOf);
    const keys = new Set(given.map(({ url }) => this.#context.keyOf(url)));
    const others = known?.record.addresses.filter(({ url }) => !keys.has(this.#context.keyOf(url)));
    // Unique times keep the list in order after a reload, and tell it from what was cleared.
    this.#orderedAt = Math.max(Date.now(), this.#orderedAt + 1, this.#context.clears.time + 1);
    const request = toDownloadRequest(
      [...given, ...(others ?? [])],
      options,
      known?.record,
      this.#orderedAt,
    );
    const { url } = given[0]!;
    const key = known?.record.key ?? this.#context.keyOf(url);
    const id = crypto.randomUUID();
    const fresh: DownloadRecord = {
      ...request,
      key,
      id,
      addedAt: request.orderedAt,
      url,
      bytes: 0,
      stage: 'audio',
      ...(parts && { isBook: true, parts }),
    };

    const download = known ?? this.#insert(fresh);
    const outcome = download.request({ xhr: options.xhr, resolveAgain });
    const stored = this.#edit(key, this.#store.add(fresh, request)).then(
      () => {
        if (this.#downloads.get(key) !== download) return;
        download.start();
        // Only the tab that fetches the file knows whether it is running or waiting.
        this.#tabs.broadcast({ key, status: 'added' });
      },
      (error) => download.fail(error),
    );
    waitInTests(stored);
    return outcome;
  }

  async remove(urls: readonly string[]): Promise<void> {
    if (this.#rereading) await this.#readList();
    const download = this.#find(urls);
    if (!download) return;
    const { key } = download.record;
    this.#drop(download);
    try {
      await this.#unstore(key);
    } finally {
      this.#tabs.broadcast({ key, status: 'removed' });
    }
  }

  #find(urls: readonly string[]): Download | undefined {
    return urls.map((url) => this.#byUrl.get(this.#context.keyOf(url))).find(Boolean);
  }

  async #readList(): Promise<void> {
    const records = await this.#store.list().catch((error) => {
      if (error instanceof StorageError && error.isDenied) return [];
      throw error;
    });
    this.#rereading?.abort();
    this.#rereading = undefined;
    const stored = new Set(records.map(({ key }) => key));
    for (const key of this.#downloads.keys()) if (!stored.has(key)) this.#apply(key, undefined);
    records.sort((a, b) => a.addedAt - b.addedAt);
    for (const record of records) this.#apply(record.key, record);
    for (const download of this.#downloads.values())
      if (this.copies.isExpired(download.record)) waitInTests(this.#open(download));
  }

  #retryAll(): void {
    for (const download of this.#downloads.values()) download.retry();
  }

  /** The books that have one of the URLs as a part, those that are whole first. */
  #booksWith(urls: readonly string[]): Holder[] {
    const listed = [...this.#downloads.values()].map(({ record }) => record);
    const books = listed.filter(({ parts }) => parts);
    const removed = this.copies.records.filter(
      ({ id, parts }) => parts && !books.some((book) => book.id === id),
    );
    const holders = [...books, ...removed].flatMap((record) => {
      const part = urls
        .map((url) => partKeyIn(record.parts, url, this.#context.keyOf))
        .find(Boolean);
      return part ? [{ record, part }] : [];
    });
    return holders.sort((a, b) => +(a.record.stage === 'audio') - +(b.record.stage === 'audio'));
  }

  #openListed(urls: readonly string[]): Promise<void> | undefined {
    const record = this.#find(urls)?.record;
    // A book that is not whole has its list of parts to give.
    const own = record && (record.stage !== 'audio' || record.parts) ? [{ record }] : [];
    const holders: Holder[] = [...own, ...this.#booksWith(urls)];
    if (!holders.length) return undefined;
    const opening = this.#openFirst(holders);
    waitInTests(opening);
    const isOpen = (one: Holder): boolean =>
      !!this.copies.find(one.record, one.part) && !this.copies.isExpired(one.record, one.part);
    return isOpen(holders[0]!) ? undefined : opening;
  }

  async #openFirst(holders: Holder[]): Promise<void> {
    for (const holder of holders) if (await this.#open(holder)) return;
  }

  /** Resolves with false if the audio is not there. A download that has lost any leaves the list. */
  async #open({ record, part }: Holder): Promise<boolean> {
    // Storage that fails for now is no proof that the file has gone.
    if (await this.copies.open(record, part).catch(() => true)) return true;
    const latest = this.#downloads.get(record.key)?.record;
    const isSame = latest?.id === record.id && latest.parts === record.parts;
    if (isSame && record.stage !== 'audio') await this.remove([record.url]).catch(ignore);
    return false;
  }

  /** A loaded sound resumes and recovers without a request, so open its copy now. */
  async #offerToLoadedSound(download: Download): Promise<void> {
    const { stage, addresses } = download.record;
    if (stage !== 'audio' && this.#context.isLoaded(addresses)) await this.#open(download);
  }

  async #unstore(key: string): Promise<void> {
    const removing = this.#store.remove(key);
    await this.#edit(key, removing.then(ignore));
    this.#tabs.broadcast({ key });
    const removed = await removing;
    if (removed) await this.copies.discard(removed.id);
  }

  async #edit(key: string, write: Promise<DownloadRecord | void>): Promise<void> {
    this.#edits.set(key, write);
    const record = await write.finally(() => {
      if (this.#edits.get(key) === write) this.#edits.delete(key);
    });
    this.#apply(key, record ?? undefined);
  }

  async #onMessage({ key, status, error, failure, isInOutage }: TabMessage): Promise<void> {
    const before = this.#downloads.get(key);
    // A failure is never stored, and its record may have gone already.
    if (status === 'failed') return before?.fail(new CodedError(reasonIn({ error, ...failure })));
    if (status && before?.hasFailed) before.setStatus('waiting');
    try {
      this.#apply(key, await this.#store.get(key));
    } catch {
      return this.read();
    }
    const download = this.#downloads.get(key);
    // A failure may have been announced while the store was read.
    if ((status === 'running' || status === 'waiting') && !download?.hasFailed)
      download?.setStatus(status, isInOutage);
    if (download) await this.#offerToLoadedSound(download);
  }

  #isCleared({ id, orderedAt }: DownloadRecord): boolean {
    return this.#cleared.has(id) || orderedAt <= this.#context.clears.time;
  }

  #apply(key: string, stored: DownloadRecord | undefined): void {
    const { clears, lifetime } = this.#context;
    if (this.#edits.has(key) || lifetime.aborted || clears.checkMissed()) return;
    const record = stored && !this.#isCleared(stored) ? stored : undefined;
    const known = this.#downloads.get(key);
    if (known && known.record.id !== record?.id) waitInTests(this.copies.discard(known.record.id));
    if (record) {
      const download = known ?? this.#insert(record);
      if (known) this.#update(known, record);
      download.resume();
    } else if (known?.hasFailed) {
      // A failed download stays listed, so that the app can show its error.
      known.update({ ...known.record, bytes: 0 });
    } else if (known) {
      this.#drop(known);
    }
  }

  #insert(record: DownloadRecord): Download {
    const download = new Download(record, this.#downloadContext);
    this.#downloads.set(record.key, download);
    this.#index(download);
    this.items = [...this.items, download.item];
    return download;
  }

  #update(download: Download, record: DownloadRecord): void {
    const urlCount = download.record.addresses.length;
    download.update(record);
    this.#index(download);
    // Invalidate `items`, so that look-ups by the new URLs run again.
    if (record.addresses.length !== urlCount) this.items = [...this.items];
  }

  #index(download: Download): void {
    if (download.record.isBook) this.#context.bookListed();
    // A function may have given the URL that is being fetched.
    for (const { url } of [download.record, ...download.record.addresses])
      this.#byUrl.set(this.#context.keyOf(url), download);
  }

  #drop(download: Download): void {
    download.cancel();
    this.#downloads.delete(download.record.key);
    for (const [key, other] of this.#byUrl) if (other === download) this.#byUrl.delete(key);
    this.items = this.items.filter((item) => item !== download.item);
    if (this.copies.find(download.record)) this.#context.copiesChanged();
    // A book that failed may have been opened, and has no stored record whose removal would close it.
    if (download.hasFailed) waitInTests(this.copies.discard(download.record.id));
  }
}
