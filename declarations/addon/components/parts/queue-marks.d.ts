import Modifier from 'ember-modifier';
import type { Queue } from '../../index';
/**
 * Marks the row being heard, and the two buttons that would move a row off an end. It writes to
 * them itself, since a template would look at every row after each edit.
 */
export default class QueueMarks extends Modifier<{
    Element: HTMLOListElement;
    Args: {
        Positional: [queue: Queue];
    };
}> {
    #private;
    modify(list: HTMLOListElement, [{ items, current }]: [Queue]): void;
}
