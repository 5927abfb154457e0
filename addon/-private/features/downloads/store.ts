import type { IDBPDatabase, openDB } from 'idb';
import { sleep } from '../../engine/retry';
import { ignore, onAbort } from '../../utils/async';
import { openInTime, STORES, upgrade, VERSION } from './database';
import { StorageError } from './errors';
import { PartLists } from './part-lists';
import type { Attachment, DownloadRecord, DownloadRequest, PartProgress } from './record';
import {
  allOf,
  pieceKey,
  piecesFrom,
  type AudioId,
  type Reading,
  type Schema,
  type Writing,
} from './schema';

const MAX_READS = 3;
const READ_AGAIN_AFTER = 200;

interface IntactAudio {
  blob: Blob;
  tail: Uint8Array;
}

type Database = IDBPDatabase<Schema>;
type Identity = AudioId & Pick<DownloadRecord, 'key' | 'claim'>;
type StoredAudio = AudioId & Pick<DownloadRecord, 'bytes' | 'mimeType'>;

async function replacePieces(
  transaction: Writing,
  audio: AudioId,
  offset: number,
  piece: Blob | ArrayBuffer,
): Promise<void> {
  const pieces = transaction.objectStore('pieces');
  await pieces.delete(piecesFrom(audio, offset));
  await pieces.put(piece, pieceKey(audio, offset));
}

/** Leaves its audio, which a tab may be playing. */
async function deleteRecord(transaction: Writing, { key, id }: Identity): Promise<void> {
  await transaction.objectStore('downloads').delete(key);
  await transaction.objectStore('attachments').delete(id);
  await transaction.objectStore('books').delete(id);
}

/** The database of downloads. Each change is one transaction, so a record and its bytes always agree. */
export class Store {
  readonly #name: string;
  readonly #openDB: typeof openDB;
  readonly #lifetime: AbortSignal;
  readonly #onLost: () => void;
  readonly #lists = new PartLists();
  #database: Promise<Database> | undefined;
  /** The ids of downloads for which the browser has refused to store a Blob. */
  readonly #withoutBlobs = new Set<string>();

  /** `onLost` is called when the browser or a newer release closes the connection. */
  constructor(name: string, open: typeof openDB, lifetime: AbortSignal, onLost: () => void) {
    this.#name = name;
    this.#openDB = open;
    this.#lifetime = lifetime;
    this.#onLost = onLost;
    onAbort(lifetime, () => void this.#database?.then((database) => database.close(), ignore));
  }

  list(): Promise<DownloadRecord[]> {
    return this.#read(async (transaction) => {
      const records = await transaction.objectStore('downloads').getAll();
      return Promise.all(records.map((record) => this.#lists.join(transaction, record)));
    });
  }

  get(key: string): Promise<DownloadRecord | undefined> {
    return this.#read(async (transaction) => {
      const record = await transaction.objectStore('downloads').get(key);
      return record && this.#lists.join(transaction, record);
    });
  }

  /** An existing record keeps its bytes, and takes the new request. A book replaces a file. */
  add({ parts, ...record }: DownloadRecord, request: DownloadRequest): Promise<DownloadRecord> {
    return this.#write(async (transaction) => {
      const downloads = transaction.objectStore('downloads');
      const before = await downloads.get(record.key);
      const isReplaced = before && parts && !before.isBook;
      if (isReplaced) await deleteRecord(transaction, before);
      const added = { ...(before && !isReplaced ? before : record), ...request };
      // A job that has the old list loses its claim, and starts again.
      if (parts && (await this.#lists.replace(transaction, added.id, parts)))
        Object.assign(added, { stage: 'audio', claim: undefined });
      await downloads.put(added);
      return this.#lists.join(transaction, added);
    });
  }

  /** Resolves with the old record. `erase` frees the pieces, which a tab may be playing. */
  remove(key: string): Promise<DownloadRecord | undefined> {
    return this.#write(async (transaction) => {
      const record = await transaction.objectStore('downloads').get(key);
      if (record) await deleteRecord(transaction, record);
      return record;
    });
  }

  /** Removes the records that were last requested by that time. Their pieces become orphans. */
  removeUntil(time: number): Promise<void> {
    return this.#write(async (transaction) => {
      for (const record of await transaction.objectStore('downloads').getAll())
        if (record.orderedAt <= time) await deleteRecord(transaction, record);
    });
  }

  /** Gives nothing, and writes nothing, if the download has been removed or claimed by another job. */
  update(
    { key, id, claim }: Identity,
    fields: Partial<DownloadRecord>,
    alongside?: (transaction: Writing) => Promise<unknown>,
  ): Promise<DownloadRecord | undefined> {
    return this.#write(async (transaction) => {
      const downloads = transaction.objectStore('downloads');
      const before = await downloads.get(key);
      if (before?.id !== id || before.claim !== claim) return undefined;
      const record = { ...before, ...fields };
      await alongside?.(transaction);
      await downloads.put(record);
      return this.#lists.join(transaction, record);
    });
  }

  /** Gives the record a new `claim`. Writes with an older one are ignored from then on. */
  claim(download: Identity): Promise<DownloadRecord | undefined> {
    return this.update(download, { claim: crypto.randomUUID() });
  }

  /** Puts the piece in place of all that is stored from its offset on. */
  async writePiece(
    download: Identity,
    offset: number,
    piece: Blob,
    progress: Partial<DownloadRecord>,
    ofPart?: PartProgress,
  ): Promise<DownloadRecord | undefined> {
    const { id, part } = download;
    const write = (value: Blob | ArrayBuffer): Promise<DownloadRecord | undefined> =>
      this.update(download, progress, async (transaction) => {
        await replacePieces(transaction, download, offset, value);
        if (part && ofPart) await transaction.objectStore('parts').put(ofPart, [id, part]);
      });
    try {
      if (!this.#withoutBlobs.has(download.id)) return await write(piece);
    } catch (error) {
      if (error instanceof StorageError && error.isFull) throw error;
    }
    // WebKit stores no Blob in a private window, where its whole database is in memory.
    const record = await write(await piece.arrayBuffer());
    this.#withoutBlobs.add(download.id);
    return record;
  }

  /** Replaces the pieces with one. For a moment the file takes twice its space. */
  async joinPieces(download: DownloadRecord): Promise<void> {
    const whole = await this.#audioOf(download);
    await this.update(download, {}, (transaction) =>
      replacePieces(transaction, download, 0, whole),
    );
  }

  finish(
    download: Identity,
    attachments: Attachment[],
    lacksAttachments: boolean,
  ): Promise<DownloadRecord | undefined> {
    return this.update(download, { stage: 'done', lacksAttachments }, (transaction) =>
      transaction.objectStore('attachments').put(attachments, download.id),
    );
  }

  /**
   * The stored audio and its last bytes, or nothing if the browser has evicted any of it. Rejects
   * if that is unknown. A failed read is retried, since such failures can be brief.
   */
  async intactAudioOf(record: StoredAudio, tailLength = 1): Promise<IntactAudio | undefined> {
    for (let reads = 1; ; reads++) {
      const blob = await this.#audioOf(record);
      if (blob.size !== record.bytes) return undefined;
      try {
        return { blob, tail: new Uint8Array(await blob.slice(-tailLength).arrayBuffer()) };
      } catch (cause) {
        if (reads < MAX_READS) await sleep(READ_AGAIN_AFTER, this.#lifetime);
        else if ((cause as Error).name === 'NotFoundError') return undefined;
        else throw new StorageError(cause);
      }
    }
  }

  async attachmentsOf({ id }: Identity): Promise<Attachment[]> {
    return (await this.#use((database) => database.get('attachments', id))) ?? [];
  }

  progressOfPart(id: string, part: string): Promise<PartProgress | undefined> {
    return this.#use((database) => database.get('parts', [id, part]));
  }

  /** How far each part of a book has got, by its key. One that has lost its pieces is left out. */
  storedParts({ id }: Identity): Promise<Map<string, PartProgress>> {
    return this.#read(async (transaction) => {
      const [keys, values, pieces] = await Promise.all([
        transaction.objectStore('parts').getAllKeys(allOf(id)),
        transaction.objectStore('parts').getAll(allOf(id)),
        transaction.objectStore('pieces').getAllKeys(allOf(id)),
      ]);
      const withPieces = new Set(pieces.map(([, part]) => part));
      const parts = keys.map(([, part], n) => [part, values[n]!] as const);
      return new Map(parts.filter(([part]) => withPieces.has(part)));
    });
  }

  /** The ids of pieces with no record: a tab closed while it played a removed download. */
  orphans(): Promise<string[]> {
    return this.#read(async (transaction) => {
      const [records, keys] = await Promise.all([
        transaction.objectStore('downloads').getAll(),
        transaction.objectStore('pieces').getAllKeys(),
      ]);
      const ids = new Set(keys.map(([id]) => id));
      for (const { id } of records) ids.delete(id);
      return [...ids];
    });
  }

  /** Frees those pieces, unless a download still has them. */
  erase(id: string): Promise<void> {
    return this.#write(async (transaction) => {
      const records = await transaction.objectStore('downloads').getAll();
      if (records.some((record) => record.id === id)) return;
      this.#lists.forget(id);
      await transaction.objectStore('pieces').delete(allOf(id));
      await transaction.objectStore('parts').delete(allOf(id));
    });
  }

  /** A stored Blob is a handle to a file, so this reads no audio into memory. */
  async #audioOf(audio: StoredAudio): Promise<Blob> {
    const { mimeType } = audio;
    const pieces = await this.#use((database) => database.getAll('pieces', piecesFrom(audio)));
    const [first] = pieces;
    const isJoined = pieces.length === 1 && first instanceof Blob && first.type === mimeType;
    return isJoined ? first : new Blob(pieces, { type: mimeType });
  }

  #read<Result>(read: (transaction: Reading) => Promise<Result>): Promise<Result> {
    return this.#use(async (database) => {
      const transaction = database.transaction(STORES);
      const [result] = await Promise.all([read(transaction), transaction.done]);
      return result;
    });
  }

  #write<Result>(change: (transaction: Writing) => Promise<Result>): Promise<Result> {
    return this.#use(async (database) => {
      const transaction = database.transaction(STORES, 'readwrite');
      const abort = (error: unknown): never => {
        // A request that fails aborts its transaction, but a value that cannot be cloned only throws.
        if (!transaction.error) transaction.abort();
        throw transaction.error ?? error;
      };
      const [result] = await Promise.all([change(transaction).catch(abort), transaction.done]);
      return result;
    });
  }

  async #use<Result>(action: (database: Database) => Promise<Result>): Promise<Result> {
    this.#lifetime.throwIfAborted();
    this.#database ??= this.#open().catch((error) => {
      this.#database = undefined;
      throw error;
    });
    try {
      return await action(await this.#database);
    } catch (cause) {
      throw new StorageError(cause);
    }
  }

  async #open(): Promise<Database> {
    const lose = (): void => {
      this.#database = undefined;
      this.#onLost();
    };
    const opening = this.#openDB<Schema>(this.#name, VERSION, {
      upgrade,
      blocking(_version, _newVersion, { target }) {
        (target as IDBDatabase).close();
        lose();
      },
      terminated: lose,
    });
    return openInTime(opening);
  }
}
