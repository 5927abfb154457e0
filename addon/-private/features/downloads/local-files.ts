import type { LoadOptions, Metadata } from '../../track/types';
import { ignore, onAbort } from '../../utils/async';
import { createLocalUrl, createSvgUrl, revokeLocalUrl } from '../../utils/local-urls';
import { waitInTests } from '../../utils/test-waiter';
import { Revision } from '../../utils/tracking';
import { addressIn, SVG } from './attachments';
import type { Attachment, DownloadRecord, StoredOptions } from './record';
import type { Store } from './store';

type LocalFile = NonNullable<LoadOptions['chapters']>;

function localFileOf(attachment: Attachment): LocalFile {
  if ('chapters' in attachment) return attachment.chapters;
  const { url, bytes, type } = attachment;
  return type === SVG
    ? createSvgUrl(new TextDecoder().decode(bytes), url)
    : createLocalUrl(new Blob([bytes], { type }), url);
}

/** The stored artwork, chapters and transcripts that this tab has read, by their real addresses. */
export class LocalFiles {
  readonly #store: Store;
  readonly #files = new Map<string | undefined, LocalFile>();
  readonly #revision = new Revision();
  /** The records whose files a template has asked for. */
  #asked = new WeakSet<DownloadRecord>();
  /** Kept after a download is removed, since a loaded sound may still show them. */
  readonly #urls: string[] = [];

  constructor(store: Store, lifetime: AbortSignal) {
    this.#store = store;
    onAbort(lifetime, () => this.#urls.forEach(revokeLocalUrl));
  }

  async read(record: DownloadRecord): Promise<void> {
    for (const attachment of await this.#store.attachmentsOf(record)) {
      if (this.#files.has(attachment.url)) continue;
      const file = localFileOf(attachment);
      if (typeof file === 'string') this.#urls.push(file);
      this.#files.set(attachment.url, file);
      this.#revision.change();
    }
  }

  /** The local URL of one of the record's files. Tracked: the first call starts the read. */
  urlOf(address: string, record: DownloadRecord): string | undefined {
    this.#revision.read();
    const file = this.#files.get(address);
    if (typeof file === 'string') return file;
    if (!this.#asked.has(record)) waitInTests(this.read(record).catch(ignore));
    this.#asked.add(record);
    return undefined;
  }

  /** Drops the local URLs, which may have died. They are made again when needed. */
  expire(): void {
    this.#files.clear();
    this.#asked = new WeakSet();
    this.#revision.change();
  }

  forget(): void {
    this.#urls.splice(0).forEach(revokeLocalUrl);
    this.expire();
  }

  /** A call's options, with the stored ones where it gives none, and local files for their addresses. */
  optionsFor(given: LoadOptions, stored: StoredOptions): LoadOptions {
    const { chapters = stored.chapters, transcript = stored.transcript } = given;
    const metadata: Metadata = { ...stored.metadata, ...given.metadata };
    if (metadata.artwork) metadata.artwork = this.#localArtwork(metadata.artwork);
    const localTranscript = this.#files.get(addressIn(transcript));
    return {
      metadata,
      chapters: this.#files.get(addressIn(chapters)) ?? chapters,
      transcript: typeof localTranscript === 'string' ? localTranscript : transcript,
    };
  }

  #localArtwork(artwork: unknown): unknown {
    if (Array.isArray(artwork)) return artwork.map((picture) => this.#localArtwork(picture));
    const src = this.#files.get(addressIn(artwork));
    if (!src) return artwork;
    return (artwork as Partial<MediaImage>).src ? { ...(artwork as MediaImage), src } : src;
  }
}
