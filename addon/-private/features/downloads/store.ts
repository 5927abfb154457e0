import type { DBSchema, IDBPDatabase, IDBPTransaction, openDB } from 'idb';
import { sleep } from '../../engine/retry';
import { ignore, onAbort } from '../../utils/async';
import { openInTime, STORES, upgrade, VERSION } from './database';
import { StorageError } from './errors';
import type { Attachment, DownloadRecord, DownloadRequest, TransferProgress } from './record';

const MAX_READS = 3;
const READ_AGAIN_AFTER = 200;

interface IntactAudio {
  blob: Blob;
  tail: Uint8Array;
}

interface Schema extends DBSchema {
  downloads: { key: string; value: DownloadRecord };
  pieces: { key: [id: string, offset: number]; value: Blob | ArrayBuffer };
  attachments: { key: string; value: Attachment[] };
}

type Database = IDBPDatabase<Schema>;
type Writing = IDBPTransaction<Schema, typeof STORES, 'readwrite'>;
type Identity = Pick<DownloadRecord, 'key' | 'id' | 'claim'>;

const piecesFrom = (id: string, offset = 0): IDBKeyRange =>
  IDBKeyRange.bound([id, offset], [id, Infinity]);

const replacePieces =
  ({ id }: Identity, offset: number, piece: Blob | ArrayBuffer) =>
  async (transaction: Writing): Promise<void> => {
    const pieces = transaction.objectStore('pieces');
    await pieces.delete(piecesFrom(id, offset));
    await pieces.put(piece, [id, offset]);
  };

/** The database of downloads. Each change is one transaction, so a record and its bytes always agree. */
export class Store {
  readonly #name: string;
  readonly #openDB: typeof openDB;
  readonly #lifetime: AbortSignal;
  readonly #onLost: () => void;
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
    return this.#use((database) => database.getAll('downloads'));
  }

  get(key: string): Promise<DownloadRecord | undefined> {
    return this.#use((database) => database.get('downloads', key));
  }

  /** An existing record keeps its bytes, and takes the new request. */
  add(record: DownloadRecord, request: DownloadRequest): Promise<DownloadRecord> {
    return this.#write(async (transaction) => {
      const downloads = transaction.objectStore('downloads');
      const added = { ...((await downloads.get(record.key)) ?? record), ...request };
      await downloads.put(added);
      return added;
    });
  }

  /** Resolves with the old record. `erase` frees the pieces, which a tab may be playing. */
  remove(key: string): Promise<DownloadRecord | undefined> {
    return this.#write(async (transaction) => {
      const downloads = transaction.objectStore('downloads');
      const record = await downloads.get(key);
      await downloads.delete(key);
      if (record) await transaction.objectStore('attachments').delete(record.id);
      return record;
    });
  }

  /** Removes the records that were last requested by that time. Their pieces become orphans. */
  removeUntil(time: number): Promise<void> {
    return this.#write(async (transaction) => {
      const downloads = transaction.objectStore('downloads');
      for (const { key, id, orderedAt } of await downloads.getAll()) {
        if (orderedAt > time) continue;
        await downloads.delete(key);
        await transaction.objectStore('attachments').delete(id);
      }
    });
  }

  /** Gives the record a new `claim`. Writes with an older one are ignored from then on. */
  claim(download: Identity): Promise<DownloadRecord | undefined> {
    return this.#update(download, { claim: crypto.randomUUID() });
  }

  /** Puts the piece in place of all that is stored from its offset on. */
  async writePiece(
    download: Identity,
    offset: number,
    piece: Blob,
    progress: TransferProgress & Pick<DownloadRecord, 'stage'>,
  ): Promise<DownloadRecord | undefined> {
    const write = (value: Blob | ArrayBuffer): Promise<DownloadRecord | undefined> =>
      this.#update(download, progress, replacePieces(download, offset, value));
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
    await this.#update(download, {}, replacePieces(download, 0, await this.#audioOf(download)));
  }

  finish(
    download: Identity,
    attachments: Attachment[],
    lacksAttachments: boolean,
  ): Promise<DownloadRecord | undefined> {
    return this.#update(download, { stage: 'done', lacksAttachments }, (transaction) =>
      transaction.objectStore('attachments').put(attachments, download.id),
    );
  }

  /**
   * The stored audio and its last bytes, or nothing if the browser has evicted any of it. Rejects
   * if that is unknown. A failed read is retried, since such failures can be brief.
   */
  async intactAudioOf(record: DownloadRecord, tailLength = 1): Promise<IntactAudio | undefined> {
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

  /** The ids of pieces with no record: a tab closed while it played a removed download. */
  orphans(): Promise<string[]> {
    return this.#use(async (database) => {
      const transaction = database.transaction(['downloads', 'pieces']);
      const [records, keys] = await Promise.all([
        transaction.objectStore('downloads').getAll(),
        transaction.objectStore('pieces').getAllKeys(),
        transaction.done,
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
      if (!records.some((record) => record.id === id))
        await transaction.objectStore('pieces').delete(piecesFrom(id));
    });
  }

  /** A stored Blob is a handle to a file, so this reads no audio into memory. */
  async #audioOf({ id, mimeType }: DownloadRecord): Promise<Blob> {
    const pieces = await this.#use((database) => database.getAll('pieces', piecesFrom(id)));
    const [first] = pieces;
    const isJoined = pieces.length === 1 && first instanceof Blob && first.type === mimeType;
    return isJoined ? first : new Blob(pieces, { type: mimeType });
  }

  /** Gives nothing, and writes nothing, if the download has been removed or claimed by another job. */
  #update(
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
      return record;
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
