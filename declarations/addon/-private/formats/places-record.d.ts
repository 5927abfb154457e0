import type { Saves } from '../utils/shared-record';
export declare const MOST_PLACES = 5000;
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
/** By each sound's key, the one saved longest ago first. */
export type Places = ReadonlyMap<string, StoredPlace>;
/** A corrupt record reads as empty. One from a newer version gives `undefined`: leave it alone. */
export declare function readPlaces(text: string | null): Places | undefined;
export declare function writePlaces(places: Places, saves?: Saves): string;
