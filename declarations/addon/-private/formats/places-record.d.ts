import type { Stamp } from '../utils/shared-record';
/** How far a listener has got in a file. Times are milliseconds. */
export interface Progress {
    readonly position: number;
    /** Unknown until the file has been played. */
    readonly duration: number | undefined;
    readonly isFinished: boolean;
    /** When the listener got there, since the epoch. It is 0 if an earlier release saved the place. */
    readonly updatedAt: number;
}
/** One file's progress, as `allProgress` lists it. */
export interface FileProgress extends Progress {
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
export declare function writePlaces(places: PlacesByKey, stamp?: Stamp): string;
