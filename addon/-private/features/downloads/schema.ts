// The stores of the database, and the keys within them.
import type { DBSchema, IDBPTransaction } from 'idb';
import type { STORES } from './database';
import type { Attachment, DownloadRecord, PartProgress, StoredPart } from './record';

type Owner = [id: string] | [id: string, part: string];

export interface Schema extends DBSchema {
  downloads: { key: string; value: DownloadRecord };
  pieces: { key: [...Owner, offset: number]; value: Blob | ArrayBuffer };
  attachments: { key: string; value: Attachment[] };
  books: { key: string; value: readonly StoredPart[] };
  parts: { key: [id: string, part: string]; value: PartProgress };
}

export type Reading = IDBPTransaction<Schema, typeof STORES, 'readonly' | 'readwrite'>;
export type Writing = IDBPTransaction<Schema, typeof STORES, 'readwrite'>;
export type AudioId = Pick<DownloadRecord, 'id' | 'part'>;

export const pieceKey = ({ id, part }: AudioId, offset: number): [...Owner, number] =>
  part === undefined ? [id, offset] : [id, part, offset];

export const piecesFrom = (audio: AudioId, offset = 0): IDBKeyRange =>
  IDBKeyRange.bound(pieceKey(audio, offset), pieceKey(audio, Infinity));

/** Every key that begins with the id. An array sorts after all numbers and strings. */
export const allOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);
