/** How many changes each of the latest tabs has saved. The one that saved last comes last. */
export type Saves = [tab: string, count: number][];
export interface RecordFormat<State> {
    /** Gives nothing for the record of a newer release, which is then left alone. */
    read(text: string | null): State | undefined;
    /** A JSON object, with `saves` as a member. */
    write(state: State, saves: Saves): string;
}
/** Returns the same object if it changes nothing. May be run again, on another tab's state. */
type Edit<State> = (state: State) => State;
/**
 * A record in `localStorage` that all tabs change. That has no transactions, and a tab sees another's
 * write only some time later, so two that save at once overwrite each other. The record therefore
 * counts each tab's saves, and a tab that finds its latest missing makes those changes again.
 */
export declare class SharedRecord<State> {
    #private;
    /** Missing while storage is forbidden, or holds the record of a newer release. */
    state: State | undefined;
    constructor(key: string, format: RecordFormat<State>, lifetime: AbortSignal, onChange: (state: State | undefined) => void);
    reload(): void;
    /** Makes the change in what is stored now. Returns false if it could not be saved. */
    change(edit: Edit<State>): boolean;
}
export {};
