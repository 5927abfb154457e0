import type { openDB } from 'idb';
import type { Attachment, DownloadRecord, Order, Progress } from './types';
type Identity = Pick<DownloadRecord, 'key' | 'id'>;
/** The database of downloads. Each change is one transaction, so a record and its bytes always agree. */
export declare class Store {
    #private;
    /** `onLost` hears when the browser has cleared the database, or another release has taken it. */
    constructor(name: string, open: typeof openDB, lifetime: AbortSignal, onLost: () => void);
    list(): Promise<DownloadRecord[]>;
    get(key: string): Promise<DownloadRecord | undefined>;
    /** One that is there already keeps its bytes, and takes the newer order. */
    add(record: DownloadRecord, order: Order): Promise<DownloadRecord>;
    /** Gives the record that it had. Its pieces are left for `erase`, since a tab may be playing them. */
    remove(key: string): Promise<DownloadRecord | undefined>;
    /** Puts the piece in place of all that is stored from its offset on. */
    writePiece(download: Identity, offset: number, piece: Blob, progress: Progress & Pick<DownloadRecord, 'stage'>): Promise<DownloadRecord | undefined>;
    /** Makes one piece of them all. For a moment the file takes twice its space. */
    joinPieces(download: DownloadRecord): Promise<void>;
    finish(download: Identity, attachments: Attachment[]): Promise<DownloadRecord | undefined>;
    /** A stored Blob is a handle to a file, so this reads no audio into memory. */
    audioOf({ id, mimeType }: DownloadRecord): Promise<Blob>;
    attachmentsOf({ id }: Identity): Promise<Attachment[]>;
    /** The ids of pieces that no download has: a tab was closed while it played one that was removed. */
    orphans(): Promise<string[]>;
    erase(id: string): Promise<void>;
}
export {};
