import type { Core } from '../../core';
import type { Identifier } from '../../formats/identifier';
import { type Track } from '../../track/track';
type Control<Argument> = ((argument: Argument) => unknown) | null | false;
/** A sound's own lock-screen controls. A function replaces ours, and `null` or `false` removes it. */
export interface MediaSessionActions {
    play?: Control<MediaSessionActionDetails>;
    pause?: Control<MediaSessionActionDetails>;
    stop?: Control<MediaSessionActionDetails>;
    previoustrack?: Control<MediaSessionActionDetails>;
    nexttrack?: Control<MediaSessionActionDetails>;
    /** These two get the offset, in milliseconds. */
    seekbackward?: Control<number>;
    seekforward?: Control<number>;
    /** This gets the position, in milliseconds. */
    seekto?: Control<number>;
}
/** The controls that an app has registered, by identifier. */
export declare class OwnActions {
    #private;
    constructor(core: Pick<Core, 'api' | 'cache'>);
    /** Without `actions`, this only drops those that were set before. */
    set(identifier: Identifier, actions?: MediaSessionActions): void;
    of(track: Track): MediaSessionActions | undefined;
}
export {};
