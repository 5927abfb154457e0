import type { openDB } from 'idb';
import { type RetryPolicy } from '../../engine/retry';
import type { Address } from '../../formats/identifier';
import type { Copy } from '../../loading/extensions';
import { type Unstored } from './download';
import { OpenCopies } from './open-copies';
import type { DownloadItem, DownloadOptions } from './types';
/** What the list needs to know of the service. */
export interface LibraryHost {
    readonly lifetime: AbortSignal;
    keyOf(url: string): string;
    retry(): RetryPolicy;
    isNetworkNeeded(): boolean;
    isLoaded(addresses: Address[]): boolean;
    /** Whether a sound is playing from this `blob:` URL. */
    isPlaying(url: string): boolean;
    /** `copyOf` may answer differently now. */
    copiesChanged(): void;
}
/** This tab's list of downloads, kept in step with the store and so with the other tabs. */
export declare class Library {
    #private;
    items: readonly DownloadItem[];
    readonly copies: OpenCopies;
    constructor(host: LibraryHost, open: typeof openDB);
    /** A read that fails changes nothing, and is made again until one succeeds. It is `add` that says why. */
    read(): Promise<void>;
    /** Frees the space that a tab was closed too soon to free. */
    sweep(): Promise<void>;
    find(urls: readonly string[]): DownloadItem | undefined;
    copyOf(url: string): Copy | undefined;
    /** The local URL of a picture that a download has stored. It is tracked. */
    pictureOf(url: string): string | undefined;
    /** Gives a promise only if a stored file has yet to be opened. One that is open is checked meanwhile. */
    open(urls: readonly string[]): Promise<void> | undefined;
    add(given: Address[], options: DownloadOptions, resolveAgain: Unstored['resolveAgain']): Promise<DownloadItem>;
    remove(urls: readonly string[]): Promise<void>;
}
