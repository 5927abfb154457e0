import type { Identifier } from '../../formats/identifier';
import type { LoadOptions } from '../../track/types';
import type { GivenQueueItem, QueueItem, Repeat } from '../../types';
import type { LoadResult } from '../../versions/types';
/** A list of things to play one after another. It decides their order, and nothing else. */
export declare class Queue {
    #private;
    private overlap;
    get items(): readonly QueueItem[];
    /** The index of the item that is playing or played last; -1 before the first. */
    get index(): number;
    /** The item that is playing or played last, unless it has been removed. */
    get current(): QueueItem | undefined;
    /** Why the queue stopped, if nothing left in it would play. */
    get error(): string | undefined;
    /** For how many milliseconds each item fades into the next. With 0 they are joined with no gap. */
    get crossfade(): number;
    set crossfade(ms: number | string);
    /** With `all` the first item follows the last, and with `one` an item that ends plays again. */
    get repeat(): Repeat;
    set repeat(repeat: Repeat);
    get hasNext(): boolean;
    get hasPrevious(): boolean;
    get canGoBack(): boolean;
    /** Whether an item for this audio is still to come. */
    has(identifier: Identifier): boolean;
    /** Adds an item at the end. Under `upNext`, one that is still to come stays where it is. */
    add(identifier: Identifier, options?: LoadOptions): void;
    /** Adds an item straight after the current one. Under `upNext`, it moves there. */
    addNext(identifier: Identifier, options?: LoadOptions): void;
    /**
     * Sets the list and its `index`, and starts and stops nothing. Without an `index`, the current
     * item stays current if it is among the items.
     */
    replace(items: readonly GivenQueueItem[], { index }?: {
        index?: number;
    }): void;
    /** The item that is playing plays on, and is followed by the one after it. */
    remove(index: number): void;
    move(from: number, to: number): void;
    /** Puts the items that are still to come in another order, at random. */
    shuffle(): void;
    clear(): void;
    /** Plays the item at `index`, or resumes. A failed item is skipped unless part-played. */
    play(index?: number): Promise<LoadResult>;
    /** Starts the first of these items. The rest follow, and then whatever they interrupted. */
    playNow(items: readonly GivenQueueItem[]): Promise<LoadResult>;
    /** Resumes `current`, even if that has ended or another item is loading. */
    playCurrent(): Promise<LoadResult>;
    /** At either end of the queue these do nothing. */
    next(): Promise<LoadResult>;
    previous(): Promise<LoadResult>;
    /** For a "Previous" button: restarts the item, or in its first 3 s goes one back. */
    back(): Promise<LoadResult>;
}
