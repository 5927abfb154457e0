import type { StoredCopy } from '../../loading/extensions';
import type { LoadOptions } from '../../track/types';
import { ignore, onAbort } from '../../utils/async';
import { createLocalUrl, revokeLocalUrl } from '../../utils/local-urls';
import { waitInTests } from '../../utils/test-waiter';
import { optionOf, partKeyIn } from './book';
import type { LocalFiles } from './local-files';
import type { DownloadRecord } from './record';
import type { Store } from './store';
import type { DownloadTabs } from './tabs';

interface OpenAudio {
  copy: StoredCopy;
  /** The `blob:` URL may have died with the database connection. */
  isExpired: boolean;
}

interface Opened {
  record: DownloadRecord;
  /** By the key of a book's part. What the download's own URL gives is under `undefined`. */
  audio: Map<string | undefined, OpenAudio>;
  /** Every URL that its copies have had. A sound may still be playing from an earlier one. */
  urls: Set<string>;
  unprotect: () => Promise<void>;
}

interface OpenCopiesContext {
  readonly lifetime: AbortSignal;
  keyOf: (url: string) => string;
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

  /** The downloads that are open. One that has been removed stays so while it plays. */
  get records(): DownloadRecord[] {
    return [...this.#open.values()].map(({ record }) => record);
  }

  find({ id }: DownloadRecord, part?: string): StoredCopy | undefined {
    return this.#open.get(id)?.audio.get(part)?.copy;
  }

  isExpired({ id, parts }: DownloadRecord, part?: string): boolean {
    const opened = this.#open.get(id);
    const hasOtherParts = !!opened && !part && opened.record.parts !== parts;
    return hasOtherParts || !!opened?.audio.get(part)?.isExpired;
  }

  /** WebKit's `blob:` URLs die with the database connection, so renew each at its next open. */
  expire(): void {
    for (const opened of this.#open.values())
      for (const audio of opened.audio.values()) audio.isExpired = true;
    this.#files.expire();
  }

  /** Opens or rechecks a copy. Resolves with false if it is not there, and rejects if unknown. */
  open(record: DownloadRecord, part?: string): Promise<boolean> {
    const { id } = record;
    const earlier = this.#opening.get(id);
    const read = (): Promise<boolean> => this.#read(record, part);
    const opening = (earlier ? earlier.then(read, read) : read()).finally(() => {
      if (this.#opening.get(id) === opening) this.#opening.delete(id);
    });
    this.#opening.set(id, opening);
    return opening;
  }

  /** Frees the space of a removed download: now, or when the last tab has stopped playing it. */
  async discard(id: string): Promise<void> {
    while (this.#opening.has(id)) await this.#opening.get(id)!.catch(ignore);
    const urls = [...(this.#open.get(id)?.urls ?? [])];
    if (urls.some((url) => this.#context.isPlaying(url))) return void this.#removed.add(id);
    this.#removed.delete(id);
    await this.#close(id);
    // Pieces that cannot be erased now are found at the next start.
    await this.#tabs.ifUnprotected(id, () => this.#store.erase(id)).catch(ignore);
  }

  /** Call when a sound has stopped or changed its source. */
  discardUnused(): void {
    for (const id of this.#removed) waitInTests(this.discard(id));
  }

  async #read(record: DownloadRecord, part: string | undefined): Promise<boolean> {
    const known = this.#open.get(record.id);
    const unprotect = known?.unprotect ?? (await this.#tabs.protect(record.id));
    try {
      const [blob] = await Promise.all([
        this.#audioOf(record, part),
        part ?? this.#files.read(record).catch(ignore),
      ]);
      if (!blob) return false;
      this.#context.lifetime.throwIfAborted();
      const old = this.isExpired(record, part) ? undefined : this.find(record, part);
      const copy: StoredCopy = {
        url: old?.url ?? createLocalUrl(blob, part ?? record.url),
        mimeType: blob.type || undefined,
        optionsFor: (given) => (part ? given : this.#optionsFor(given, record)),
      };
      const opened: Opened = known ?? { record, audio: new Map(), urls: new Set(), unprotect };
      if (!part) opened.record = record;
      opened.audio.set(part, { copy, isExpired: false });
      opened.urls.add(copy.url);
      this.#open.set(record.id, opened);
      if (!old) this.#context.copiesChanged();
      return true;
    } finally {
      if (!this.#open.has(record.id)) await unprotect();
    }
  }

  /** A book's name has no audio, unless it is also the URL of one of its parts. */
  async #audioOf(record: DownloadRecord, key: string | undefined): Promise<Blob | undefined> {
    const { id, parts, url } = record;
    if (!parts) return (await this.#store.intactAudioOf(record))?.blob;
    const part = key ?? partKeyIn(parts, url, this.#context.keyOf);
    if (!part) return parts.length ? new Blob() : undefined;
    const progress = await this.#store.progressOfPart(id, part);
    if (!progress?.isWhole) return undefined;
    return (await this.#store.intactAudioOf({ id, part, ...progress }))?.blob;
  }

  #optionsFor(given: LoadOptions, { options, parts }: DownloadRecord): LoadOptions {
    const stored = this.#files.optionsFor(given, options);
    return parts ? { ...stored, parts: given.parts ?? optionOf(parts) } : stored;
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
