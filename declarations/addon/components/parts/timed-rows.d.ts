import Modifier from 'ember-modifier';
interface Entry {
    start: number;
}
interface Named {
    /** One for each row or word inside the element, in order. */
    entries: readonly Entry[];
    current: Entry | undefined;
    onSelect: (start: number) => void;
    /** Hears when the list stops following the current row, with a way to resume, and when it has. */
    onStray?: (resume: (() => void) | undefined) => void;
}
/**
 * Makes a scrolling list of rows or words one tab stop, and marks and follows its current row. It writes
 * to the two rows itself, since a template would look at every row to find them.
 */
export default class TimedRows extends Modifier<{
    Element: HTMLElement;
    Args: {
        Named: Named;
    };
}> {
    #private;
    modify(list: HTMLElement, _: [], { entries, current, onSelect, onStray }: Named): void;
}
export {};
