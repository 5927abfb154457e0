import type { StoredCopy } from '../../loading/extensions';
import { ignore, onAbort } from '../../utils/async';
import { createLocalUrl, revokeLocalUrl } from '../../utils/local-urls';
import { waitInTests } from '../../utils/test-waiter';
import type { LocalFiles } from './local-files';
import type { DownloadRecord } from './record';
import type { Store } from './store';
import type { DownloadTabs } from './tabs';

interface Opened {
  copy: StoredCopy;
  /** Every URL that the copy has had. A sound may still be playing from an earlier one. */
  urls: string[];
  /** The `blob:` URL may have died with the database connection. */
  isExpired: boolean;
  unprotect: () => Promise<void>;
}

interface OpenCopiesContext {
  readonly lifetime: AbortSignal;
  isPlaying(url: string): boolean;
  copiesChanged(): void;
}

/** The stored files that this tab has made ready to play. Each is opened at its first use. */
export class OpenCopies {
  readonly #store: Store;
  readonly #tabs: DownloadTabs;
  readonly #files: LocalFiles;
  readonly #context: OpenCopiesContext;
  readonly #open = new Map<string, Opened>();
  readonly #opening = new Map<string, Promise<boolean>>();
  /** The ids of downloads that have been removed, and whose pieces are still stored. */
  readonly #removed = new Set<string>();

  constructor(store: Store, tabs: DownloadTabs, files: LocalFiles, context: OpenCopiesContext) {
    this.#store = store;
    this.#tabs = tabs;
    this.#files = files;
    this.#context = context;
    onAbort(context.lifetime, () => {
      for (const id of this.#open.keys()) void this.#close(id);
    });
  }

  find({ id }: DownloadRecord): StoredCopy | undefined {
    return this.#open.get(id)?.copy;
  }

  isExpired({ id }: DownloadRecord): boolean {
    return !!this.#open.get(id)?.isExpired;
  }

  /** WebKit's `blob:` URLs die with the database connection, so renew each at its next open. */
  expire(): void {
    for (const opened of this.#open.values()) opened.isExpired = true;
    this.#files.expire();
  }

  /** Opens or rechecks a copy. Resolves with false if it was evicted, and rejects if unknown. */
  open(record: DownloadRecord): Promise<boolean> {
    const { id } = record;
    const earlier = this.#opening.get(id);
    const read = (): Promise<boolean> => this.#read(record);
    const opening = (earlier ? earlier.then(read, read) : read()).finally(() => {
      if (this.#opening.get(id) === opening) this.#opening.delete(id);
    });
    this.#opening.set(id, opening);
    return opening;
  }

  /** Frees the space of a removed download: now, or when the last tab has stopped playing it. */
  async discard(id: string): Promise<void> {
    await this.#opening.get(id)?.catch(ignore);
    const isPlaying = this.#open.get(id)?.urls.some((url) => this.#context.isPlaying(url));
    if (isPlaying) return void this.#removed.add(id);
    this.#removed.delete(id);
    await this.#close(id);
    // Pieces that cannot be erased now are found at the next start.
    await this.#tabs.ifUnprotected(id, () => this.#store.erase(id)).catch(ignore);
  }

  /** Call when a sound has stopped or changed its source. */
  discardUnused(): void {
    for (const id of this.#removed) waitInTests(this.discard(id));
  }

  async #read(record: DownloadRecord): Promise<boolean> {
    const known = this.#open.get(record.id);
    const unprotect = known?.unprotect ?? (await this.#tabs.protect(record.id));
    try {
      const [audio] = await Promise.all([
        this.#store.intactAudioOf(record),
        this.#files.read(record).catch(ignore),
      ]);
      if (!audio) return false;
      this.#context.lifetime.throwIfAborted();
      const isNew = !known || known.isExpired;
      const url = isNew ? createLocalUrl(audio.blob, record.url) : known.copy.url;
      const copy: StoredCopy = {
        url,
        mimeType: record.mimeType,
        optionsFor: (given) => this.#files.optionsFor(given, record.options),
      };
      const urls = [...new Set([...(known?.urls ?? []), url])];
      this.#open.set(record.id, { copy, urls, isExpired: false, unprotect });
      if (isNew) this.#context.copiesChanged();
      return true;
    } finally {
      if (!this.#open.has(record.id)) await unprotect();
    }
  }

  async #close(id: string): Promise<void> {
    const opened = this.#open.get(id);
    if (!opened) return;
    this.#open.delete(id);
    opened.urls.forEach(revokeLocalUrl);
    if (!this.#context.lifetime.aborted) this.#context.copiesChanged();
    await opened.unprotect();
  }
}
