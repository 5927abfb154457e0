import type { Identifier } from '../../formats/identifier';
import type { LoadOptions } from '../../track/types';
export interface QueueItem {
    readonly identifier: Identifier;
    readonly options: LoadOptions;
}
export type Repeat = 'off' | 'all' | 'one';
/** An item's index, or halfway between two where the item has been removed. */
export type Place = number;
/** The queue's items, and the listener's place among them, which follows its item through every edit. */
export declare class QueueList {
    #private;
    items: readonly QueueItem[];
    repeat: Repeat;
    /** That of the item being heard or last heard. */
    heard: Place;
    /** That of the item which was asked for since, and has not been heard. */
    wanted: Place | undefined;
    get repeats(): boolean;
    /** The index of the item on that side of a place, if there is one. */
    neighbour(place: Place, by: 1 | -1): number | undefined;
    /** The index of the item that follows when the one being heard ends by itself. */
    get following(): number | undefined;
    insert(index: number, item: QueueItem): void;
    remove(index: number): void;
    /** An item that lands just where a removed one was stays on the side of it that it came from. */
    move(from: number, asked: number): void;
    /** Shuffles the items after a place. `random` gives a number in [0, 1). */
    shuffle(after: Place, random: () => number): void;
    clear(): void;
}
