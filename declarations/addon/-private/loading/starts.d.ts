import type { TrackCache } from '../cache/track-cache';
import type { Identifier } from '../formats/identifier';
import type { Track } from '../track/track';
import type { LoadOptions } from '../track/types';
import type { Extensions, SavedPlace } from './extensions';
import type { Request } from './request';
interface Collaborators {
    cache: TrackCache;
    extensions: Extensions;
}
/** Something that may be played more than once with the same options, such as a queue's item. */
interface Item {
    readonly identifier: Identifier;
    readonly options: LoadOptions;
}
/** Says where a sound starts, by whichever route it is played. Times are milliseconds. */
export declare class Starts {
    #private;
    constructor(core: Collaborators);
    /** The call's `position`, else the saved place, else the track's own. With none, it starts at the top. */
    startOf(urls: readonly string[], track: Track | undefined, { position, restart }: LoadOptions): number | undefined;
    /** How far the listener has got in a loaded track. A preview does not move that. */
    placeOf(track: Track): number | undefined;
    /** The place that is remembered or was restored. */
    savedPlaceOf(identifier: Identifier): SavedPlace | undefined;
    /** An item's `position` is where it starts once. After that, a saved place wins. */
    positionOf(item: Item): LoadOptions['position'];
    hasStarted(item: Item): boolean;
    noteStarted(item: Item): void;
    /** A link's time is where its sound starts once. A place that was reached after it wins. */
    startFromLink(identifier: Identifier, link: number | undefined): number | undefined;
    /** What to save beside the track's place. */
    linkOf(track: Track): number | undefined;
    noteLink(track: Track, link: number): void;
    /** Call it before a request gives the track another connection, or moves it. */
    prepare(track: Track | undefined, { preview }: LoadOptions): void;
    /** Moves the track that a play or a load has found to where it starts. `isFresh`: it has just loaded. */
    cue(track: Track, { intent, options }: Request, isFresh: boolean): void;
}
export {};
