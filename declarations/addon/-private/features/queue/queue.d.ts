import type { Identifier } from '../../formats/identifier';
import type { LoadOptions } from '../../track/types';
import type { LoadResult } from '../../versions/types';
import { type QueueItem, type Repeat } from './queue-list';
import { type Collaborators } from './stepper';
/** A list of things to play one after another. It decides their order, and nothing else. */
export declare class Queue {
    #private;
    private overlap;
    /** @internal */
    constructor(core: Collaborators);
    get items(): readonly QueueItem[];
    /** That of the item being heard or last heard; -1 before the first. */
    get index(): number;
    /** The item being heard or last heard, unless that has been removed. */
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
    /** Whether `back()` has anything to do. */
    get canGoBack(): boolean;
    add(identifier: Identifier, options?: LoadOptions): void;
    /** Adds it straight after the item being heard. */
    addNext(identifier: Identifier, options?: LoadOptions): void;
    /** The item that is playing plays on, and is followed by the one after it. */
    remove(index: number): void;
    move(from: number, to: number): void;
    /** Shuffles the items that are still to come. */
    shuffle(): void;
    clear(): void;
    /** Plays the item at `index`, or goes on from where the queue is. An item that fails is skipped, unless it is part-heard. */
    play(index?: number): Promise<LoadResult>;
    /** Goes on with `current`, even if that has ended or another item is loading. */
    playCurrent(): Promise<LoadResult>;
    /** At either end of the queue these do nothing. */
    next(): Promise<LoadResult>;
    previous(): Promise<LoadResult>;
    /** For a "Previous track" button: it starts the item over, or within its first three seconds goes one back. */
    back(): Promise<LoadResult>;
    /** @internal `current` has ended, and nothing has followed it. */
    get _hasEnded(): boolean;
    /** @internal */
    _restore(items: QueueItem[], place: number, repeat: unknown, hasEnded: boolean): void;
}
