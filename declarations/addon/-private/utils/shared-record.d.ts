/** How many changes each of the latest tabs has saved. The one that saved last comes last. */
type Saves = [tab: string, count: number][];
/** The members that every shared record has beside its own. */
export interface Stamp {
    saves?: Saves;
    /** The last clear that the writer knew of. */
    clearedAt?: number;
}
/** What a store must know of the clearing of the listener's data, by any tab. */
export interface ClearTimes {
    /** When that last happened, or 0. */
    readonly time: number;
    /** Whether this tab has yet to act on a clear. Until it has, it must save nothing. */
    checkMissed(): boolean;
}
export interface RecordFormat<State> {
    /** The record's key in `localStorage`. */
    readonly key: string;
    /** Gives nothing for the record of a newer release, which is then left alone. */
    read(text: string | null): State | undefined;
    /** A JSON object, with the stamp's members among its own. */
    write(state: State, stamp: Stamp): string;
}
/** Returns the same object if it changes nothing. May be run again, on another tab's state. */
type Edit<State> = (state: State) => State;
/** Leaves an empty record, which an older release will not write over. Throws if it cannot. */
export declare function eraseRecord<State>(format: RecordFormat<State>, clearedAt: number): void;
/**
 * A record in `localStorage` that all tabs change. That has no transactions, and a tab sees another's
 * write only some time later, so two that save at once overwrite each other. The record therefore
 * counts each tab's saves, and a tab that finds its latest missing makes those changes again.
 */
export declare class SharedRecord<State> {
    #private;
    /** Missing while storage is forbidden, or holds the record of a newer release. */
    state: State | undefined;
    constructor(format: RecordFormat<State>, lifetime: AbortSignal, clears: ClearTimes, onChange: (state: State | undefined) => void);
    reload(): void;
    /** Call after a clear. Drops this tab's changes, so that none of them is made again. */
    forget(): void;
    /** Makes the change in what is stored now. Returns false if it could not be saved. */
    change(edit: Edit<State>): boolean;
}
export {};
