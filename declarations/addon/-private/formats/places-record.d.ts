import type { Saves } from '../utils/shared-record';
export declare const MAX_PLACES = 5000;
/** How far a listener has got in a file. Times are milliseconds. */
export interface Progress {
    readonly position: number;
    /** Unknown until the file has been played. */
    readonly duration: number | undefined;
    readonly isFinished: boolean;
}
export interface StoredPlace extends Progress {
    /** The time of a link that the listener had opened before reaching this place. */
    readonly link?: number;
}
/** By each sound's key, least recently saved first. */
export type PlacesByKey = ReadonlyMap<string, StoredPlace>;
/** A corrupt record reads as empty. A newer version gives `undefined`: do not overwrite it. */
export declare function readPlaces(text: string | null): PlacesByKey | undefined;
export declare function writePlaces(places: PlacesByKey, saves?: Saves): string;
