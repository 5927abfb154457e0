import type { Core } from '../../core';
import type { LoadResult } from '../../versions/types';
import type { Place, QueueList } from './queue-list';
export type Collaborators = Pick<Core, 'api' | 'events' | 'playback' | 'selector' | 'service' | 'settings' | 'starts' | 'upNext'>;
/** `resume` goes on with the item being heard, `jump` names an item, and `follow` comes at the end of one. */
export type StepKind = 'resume' | 'jump' | 'forward' | 'back' | 'follow';
/** Moves through the queue: it goes on at an end, skips what fails in its turn, and waits while offline. */
export declare class Stepper {
    #private;
    error: string | undefined;
    constructor(core: Collaborators, list: QueueList);
    /** Whether the current sound is the queue's own. */
    get isInCharge(): boolean;
    /** Whether the item that was heard last has ended, and nothing has followed it. */
    get hasEnded(): boolean;
    /** Where the next move starts from. */
    get place(): Place;
    /** A queue plays on with nobody to hear a rejection, so none is unhandled: `error` says it too. */
    go(index: number | undefined, kind: StepKind): Promise<LoadResult>;
    /** Plays the item that waits, if the one being heard has ended. */
    goOn(): Promise<LoadResult> | undefined;
    /** Goes on from where the queue is. */
    resume(): Promise<LoadResult>;
    resumeAt(place: Place): Promise<LoadResult>;
    /** A session has come back that was left after the end of an item. */
    restoreEnd(): void;
}
