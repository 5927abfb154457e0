import type { openDB } from 'idb';
import type { Attachment, DownloadRecord, Order, Progress } from './types';
interface IntactAudio {
    blob: Blob;
    tail: Uint8Array;
}
type Identity = Pick<DownloadRecord, 'key' | 'id' | 'claim'>;
/** The database of downloads. Each change is one transaction, so a record and its bytes always agree. */
export declare class Store {
    #private;
    /** `onLost` hears when the browser has closed the connection, or another release has taken the database. */
    constructor(name: string, open: typeof openDB, lifetime: AbortSignal, onLost: () => void);
    list(): Promise<DownloadRecord[]>;
    get(key: string): Promise<DownloadRecord | undefined>;
    /** One that is there already keeps its bytes, and takes the newer order. */
    add(record: DownloadRecord, order: Order): Promise<DownloadRecord>;
    /** Gives the record that it had. Its pieces are left for `erase`, since a tab may be playing them. */
    remove(key: string): Promise<DownloadRecord | undefined>;
    /** From now on, only a write that brings the record which this gives is taken. */
    claim(download: Identity): Promise<DownloadRecord | undefined>;
    /** Puts the piece in place of all that is stored from its offset on. */
    writePiece(download: Identity, offset: number, piece: Blob, progress: Progress & Pick<DownloadRecord, 'stage'>): Promise<DownloadRecord | undefined>;
    /** Makes one piece of them all. For a moment the file takes twice its space. */
    joinPieces(download: DownloadRecord): Promise<void>;
    finish(download: Identity, attachments: Attachment[], lacksAttachments: boolean): Promise<DownloadRecord | undefined>;
    /**
     * The stored audio and its last bytes, or nothing if the browser has evicted any of it. Where that
     * is unknown it rejects. A read can fail for a moment, so one that fails is made again.
     */
    intactAudioOf(record: DownloadRecord, tailLength?: number): Promise<IntactAudio | undefined>;
    attachmentsOf({ id }: Identity): Promise<Attachment[]>;
    /** The ids of pieces that no download has: a tab was closed while it played one that was removed. */
    orphans(): Promise<string[]>;
    /** Frees those pieces, unless a download still has them. */
    erase(id: string): Promise<void>;
}
export {};
