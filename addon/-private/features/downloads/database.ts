// This file needs no library and is not loaded lazily, so that a logout works with no network.
import { ignore, setTimer } from '../../utils/async';
import { StorageError } from './errors';

/** A browser will not open a database whose version is higher, so a newer release's is left alone. */
export const VERSION = 3;
export const STORES = ['downloads', 'pieces', 'attachments', 'books', 'parts'] as const;
/** Milliseconds. A suspended tab can hold up an upgrade or a transaction for as long as it sleeps. */
const TIMEOUT = 10_000;

/** The browser's own database, or the wrapper that `idb` puts around it. */
interface NewDatabase {
  createObjectStore(name: (typeof STORES)[number], options?: IDBObjectStoreParameters): unknown;
}

/** Versions 1 and 2 have the same records, and lack only the stores for books. */
export function upgrade(database: NewDatabase, from: number): void {
  if (from < 1) {
    database.createObjectStore('downloads', { keyPath: 'key' });
    database.createObjectStore('pieces');
    database.createObjectStore('attachments');
  }
  database.createObjectStore('books');
  database.createObjectStore('parts');
}

function withTimeout<Value>(promise: Promise<Value>): Promise<Value> {
  const waiting = new AbortController();
  const timeout = new Promise<never>((_, reject) => {
    const error = new DOMException('It did not answer in time', 'TimeoutError');
    setTimer(TIMEOUT, waiting.signal, () => reject(error));
  });
  return Promise.race([promise, timeout]).finally(() => waiting.abort());
}

/** Rejects if the database does not open in time, and closes it if it opens later. */
export async function openInTime<Database extends Pick<IDBDatabase, 'close'>>(
  opening: Promise<Database>,
): Promise<Database> {
  try {
    return await withTimeout(opening);
  } catch (error) {
    opening.then((late) => late.close(), ignore);
    throw error;
  }
}

function open(name: string): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(name, VERSION);
    request.onupgradeneeded = ({ oldVersion }) => upgrade(request.result, oldVersion);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error!);
  });
}

function clearStores(database: IDBDatabase): Promise<void> {
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(STORES, 'readwrite');
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error ?? new Error('It aborted the change'));
    for (const store of STORES) transaction.objectStore(store).clear();
  });
}

/** Empties the database. Deleting it would wait for every tab, and let an older release back in. */
export async function eraseDatabase(name: string): Promise<void> {
  try {
    const database = await openInTime(open(name));
    await withTimeout(clearStores(database)).finally(() => database.close());
  } catch (cause) {
    throw new StorageError(cause);
  }
}
