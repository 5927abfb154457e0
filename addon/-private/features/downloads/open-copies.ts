import type { Copy } from '../../loading/extensions';
import { ignore, onAbort } from '../../utils/async';
import { createLocalUrl, revokeLocalUrl } from '../../utils/local-urls';
import { holdTests } from '../../utils/test-waiter';
import { addLocalFiles, localOptions, type LocalFiles } from './attachments';
import type { Store } from './store';
import type { Tabs } from './tabs';
import type { DownloadRecord } from './types';

interface OpenCopy extends Copy {
  files: LocalFiles;
  record: DownloadRecord;
  unprotect: () => Promise<void>;
}

async function isIntact(audio: Blob, { size }: DownloadRecord): Promise<boolean> {
  const lastByte = await audio.slice(-1).arrayBuffer().catch(ignore);
  return audio.size === size && lastByte?.byteLength === 1;
}

/** The stored files that this tab has made ready to play. Each is opened at its first use. */
export class OpenCopies {
  readonly #store: Store;
  readonly #tabs: Tabs;
  readonly #lifetime: AbortSignal;
  readonly #isPlaying: (url: string) => boolean;
  readonly #open = new Map<string, OpenCopy>();
  readonly #opening = new Map<string, Promise<boolean>>();
  /** The ids of downloads that have been removed, and whose pieces are still stored. */
  readonly #removed = new Set<string>();

  constructor(
    store: Store,
    tabs: Tabs,
    lifetime: AbortSignal,
    isPlaying: (url: string) => boolean,
  ) {
    this.#store = store;
    this.#tabs = tabs;
    this.#lifetime = lifetime;
    this.#isPlaying = isPlaying;
    onAbort(lifetime, () => {
      for (const { files } of this.#open.values()) {
        for (const file of files.values()) if (typeof file === 'string') revokeLocalUrl(file);
      }
      for (const id of this.#open.keys()) void this.#close(id);
    });
  }

  find({ id }: DownloadRecord): Copy | undefined {
    return this.#open.get(id);
  }

  /** Opens it, or checks one that is open. Resolves with false if the browser has evicted its bytes. */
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
    const copy = this.#open.get(id);
    if (copy && this.#isPlaying(copy.url)) return void this.#removed.add(id);
    this.#removed.delete(id);
    await this.#close(id);
    // Pieces that cannot be erased now are found at the next start.
    await this.#tabs.ifUnprotected(id, () => this.#store.erase(id)).catch(ignore);
  }

  /** Some sound has stopped or changed its source. */
  discardUnused(): void {
    for (const id of this.#removed) holdTests(this.discard(id));
  }

  async #read(record: DownloadRecord): Promise<boolean> {
    const known = this.#open.get(record.id);
    const unprotect = known?.unprotect ?? (await this.#tabs.protect(record.id));
    try {
      const [audio, attachments] = await Promise.all([
        this.#store.audioOf(record),
        this.#store.attachmentsOf(record),
      ]);
      if (!(await isIntact(audio, record))) return false;
      this.#lifetime.throwIfAborted();
      const copy: OpenCopy = known ?? {
        url: createLocalUrl(audio, record.url),
        mimeType: record.mimeType,
        optionsFor: (given) => localOptions(given, copy.record.options, copy.files),
        files: new Map(),
        record,
        unprotect,
      };
      copy.record = record;
      addLocalFiles(copy.files, attachments);
      this.#open.set(record.id, copy);
      return true;
    } finally {
      if (!this.#open.has(record.id)) await unprotect();
    }
  }

  /** Its artwork and transcript stay, since a sound that is loaded may still show them. */
  async #close(id: string): Promise<void> {
    const copy = this.#open.get(id);
    if (!copy) return;
    this.#open.delete(id);
    revokeLocalUrl(copy.url);
    await copy.unprotect();
  }
}
