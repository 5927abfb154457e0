import type { Stamp } from '../utils/shared-record';
/**
 * How far the listener has got in a file or a book.
 *
 * A book's place is a time on the timeline that its parts' lengths make. The true lengths are saved
 * on this device as they are learnt, so the place keeps to the same words. A preview saves no
 * place, so if it is the first to read an earlier part, the place shifts by that estimate's error.
 */
export interface Progress {
    /** The saved place in milliseconds. It is 0 for a finished file. */
    readonly position: number;
    /** The file's length in milliseconds, or `undefined` until it has been played or given. */
    readonly duration: number | undefined;
    /** The file played to its end, or was marked as played. Hearing it again clears this. */
    readonly isFinished: boolean;
    /**
     * When the listener got there, in epoch milliseconds, or 0 if a release that kept no times saved
     * it. A save is always dated after the place that it replaces, so listening here wins over a
     * device whose clock is ahead.
     */
    readonly updatedAt: number;
}
/** One file's progress, as `allProgress` lists it. */
export interface FileProgress extends Progress {
    /** The file's absolute URL or its name, less its hash and any `ignoreQueryParams`. */
    readonly url: string;
}
/** A file that went back to its start keeps a place at 0, so that an older one cannot return. */
export interface StoredPlace extends Progress {
    /** The time of a link that the listener had opened before reaching this place. */
    readonly link?: number;
    /** It came through `setProgress`, so a paused sound in any tab moves to it. */
    readonly isImported?: boolean;
}
/** By each sound's key, least recently saved first. */
export type PlacesByKey = ReadonlyMap<string, StoredPlace>;
/** A corrupt record reads as empty. A newer version gives `undefined`: do not overwrite it. */
export declare function readPlaces(text: string | null): PlacesByKey | undefined;
/** The record's JSON, in the latest version. */
export declare function writePlaces(places: PlacesByKey, stamp?: Stamp): string;
