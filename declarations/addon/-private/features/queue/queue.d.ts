import type { Identifier } from '../../formats/identifier';
import type { LoadOptions } from '../../track/types';
import type { GivenQueueItem, QueueItem, Repeat } from '../../types';
import type { LoadResult } from '../../versions/types';
/**
 * `stereo.queue`: a list of things to play one after another. All of its state is tracked.
 *
 * An edit starts and stops nothing, and fires `queue-changed`. An index that has no item is a
 * `RangeError`. A method that plays resolves with the same result as `stereo.play`.
 *
 * - **Moving on.** The queue goes on when its own item ends or fails for good, unless a listener
 *   for `audio-ended` pauses or plays something else. It waits at an end that the sleep timer was
 *   set to, or that was reached by a seek while paused. Play then goes on with the next item.
 * - **Where an item starts.** It starts at its option `position`, unless it has done so once and
 *   has a remembered place. Next comes that place, and then its `skipStart`, 0 or the live edge.
 *   That holds even if it was heard earlier. Only `play()`, `playCurrent()`, and the return to an
 *   item that `playNow` or Up Next has interrupted, resume where it was paused.
 * - **Preloading.** The next item loads once under five minutes are left, which changes nothing
 *   that the listener sees. If that fails, the app is not told, and the item is tried again near
 *   its turn. Its turn begins 1.5 s before the end of the one before.
 * - **Joins.** `audio-ended` comes first, and then the next item's `current-sound-changed` and
 *   `audio-played`. A station, an app's own connection and a cast start only after that end.
 * - **Failures.** An item that fails in its turn fires `audio-load-error`, and is skipped. One that
 *   is part-heard and that the listener asked for is not, and keeps its place. If nothing left will
 *   play, the call rejects, and the selection goes back to the item that the listener was on.
 * - **Offline.** Nothing is skipped. The queue waits with `stereo.isLoading` true, and goes on with
 *   the network, unless the listener has paused or asked for something else.
 */
export declare class Queue {
    #private;
    private overlap;
    /** The whole list in order, with the items that have been played. */
    get items(): readonly QueueItem[];
    /**
     * The index of `current`, which follows it through edits. It is -1 before the first item. Once
     * `current` is removed, it is that of the item before. A move that fails or is cancelled does not
     * change it.
     */
    get index(): number;
    /**
     * The item that is playing or played last. It is `undefined` at first, and once that is removed.
     */
    get current(): QueueItem | undefined;
    /** Why the queue stopped, if nothing left in it would play. An edit or a good start clears it. */
    get error(): string | undefined;
    /**
     * For how many milliseconds each item fades into the next, with equal power. It is 0 at first,
     * takes at most half of either item, and leaves `stereo.volume` alone. The first stays current
     * until it ends, so the next is already that far in at its `audio-played`. A pause or a seek in
     * the fade rewinds the next item.
     *
     * There is no fade at `next()` or `previous()`, between a book's parts, into a station or an
     * app's own connection, in a cast, on iOS, or under `alwaysUseSingleAudioElement`.
     */
    get crossfade(): number;
    set crossfade(ms: number | string);
    /**
     * `'off'` at first, `'all'` or `'one'`. Setting any other value is a `RangeError`. A queue that
     * repeats lets the browser's cache answer for its files, and does not fetch one that it still
     * holds.
     */
    get repeat(): Repeat;
    set repeat(repeat: Repeat);
    /** Whether `next()` has an item to go to. */
    get hasNext(): boolean;
    /** Whether `previous()` has an item to go to. */
    get hasPrevious(): boolean;
    /** Whether `back()` has an item to go to, or one to start over. */
    get canGoBack(): boolean;
    /** Whether an item for this audio is still to come. */
    has(identifier: Identifier): boolean;
    /**
     * Adds an item at the end, with any options of `play`. Under `upNext`, one that is still to come
     * stays where it is.
     */
    add(identifier: Identifier, options?: LoadOptions): void;
    /**
     * Adds an item straight after the current one. Under `upNext`, one that is listed moves there.
     */
    addNext(identifier: Identifier, options?: LoadOptions): void;
    /**
     * Sets the whole list, and the `index` of its current item, or -1 for none. With no `index`, the
     * current item stays current if it is among the items.
     */
    replace(items: readonly GivenQueueItem[], { index }?: {
        index?: number;
    }): void;
    /** Takes an item out. If it is playing, it plays to its end, and the item after it follows. */
    remove(index: number): void;
    /** Moves the item at `from` to the index `to`, which is kept within the list. */
    move(from: number, to: number): void;
    /** Puts the items that are still to come in a random order, never the one that they had. */
    shuffle(): void;
    /** Takes every item out. What is playing plays on. */
    clear(): void;
    /**
     * Plays the item at `index`. Under `upNext`, that item moves up so that none is passed over, and
     * is not skipped if it fails.
     *
     * With no index, it goes on from where the queue is, even after `stereo.play` of something else.
     * After the last item has ended, it starts from the first, except under `upNext`. At an item's
     * end, `stereo.togglePause()`, `selection.play()` and the lock screen's Play do the same.
     */
    play(index?: number): Promise<LoadResult>;
    /**
     * Starts the first of these items, and erases nothing. The rest follow, and then the item that
     * they interrupted, from where it was.
     */
    playNow(items: readonly GivenQueueItem[]): Promise<LoadResult>;
    /**
     * Goes on with `current`, even if that has ended or another item is loading. With no `current`,
     * it plays the item that is next.
     */
    playCurrent(): Promise<LoadResult>;
    /** Plays the item after the current one. If there is none, it does nothing. */
    next(): Promise<LoadResult>;
    /** Plays the item before the current one. If there is none, it does nothing. */
    previous(): Promise<LoadResult>;
    /** For a "Previous" button: starts the item over, or within its first 3 s goes one back. */
    back(): Promise<LoadResult>;
}
