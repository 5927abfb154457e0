import type { Core } from '../../core';
import type { CoreEvents } from '../../events';
import type { LoadOptions } from '../../track/types';
import type { LoadResult } from '../../versions/types';
import type { Place, QueueItem, QueueList } from './queue-list';
export type Collaborators = Pick<Core, 'api' | 'events' | 'playback' | 'selector' | 'service' | 'settings' | 'upNext'>;
/** `resume` goes on with the item being heard, and `follow` comes at the end of one. */
export type StepKind = 'resume' | 'forward' | 'back' | 'follow';
/** A move to another item, which has not been heard yet. */
interface Step extends Partial<CoreEvents['requested']> {
    kind: StepKind;
    /** Where its first item starts, in place of that item's own start. */
    position?: LoadOptions['position'];
}
/** Moves through the queue: it goes on at an end, skips what fails in its turn, and waits while offline. */
export declare class Stepper {
    #private;
    error: string | undefined;
    constructor(core: Collaborators, list: QueueList);
    /** Whether the current sound is the queue's own. */
    get isInCharge(): boolean;
    /** The index of the item that waits to be played, since the one being heard has ended. */
    get waiting(): number | undefined;
    /** Where the next move starts from. */
    get place(): Place;
    /** A queue plays on with nobody to hear a rejection, so none is unhandled: `error` says it too. */
    go(index: number | undefined, kind: StepKind, position?: Step['position']): Promise<LoadResult>;
    /** Makes the item the selection, to be asked for again through the queue while it is there. */
    select(item: QueueItem): void;
}
export {};
