import type { Identifier } from '../../formats/identifier';
import type { Loader } from '../../loading/loader';
import type { Starts } from '../../loading/starts';
import type { Track } from '../../track/track';
import type { LoadOptions } from '../../track/types';
import type { LoadResult } from '../../versions/types';
import type { Runner } from '../runner';
/** Something that is to be played later. */
export interface Upcoming {
    readonly identifier: Identifier;
    readonly options: LoadOptions;
}
export interface Preloaded {
    item: Upcoming;
    track: Track;
    /** The position at which it will begin. */
    start: number;
}
export interface Collaborators {
    loader: Loader;
    runner: Runner;
    starts: Starts;
}
/** It goes through Media Source unless it says otherwise, so that others can be joined to it. */
export declare function joinable({ options }: Upcoming, repeats: boolean): LoadOptions;
/** Keeps ready the first upcoming item that will load. */
export declare class Preloader {
    #private;
    /** While it is loaded again this stays as it was, so that its join stays in place. */
    ready: Preloaded | undefined;
    constructor(core: Collaborators, changed: () => void);
    /** If the item has failed in its turn, tells the app so and gives the result. */
    reportFailure(item: Upcoming): LoadResult | undefined;
    /** Forgets what it has found out, since another item has begun or the network is back. */
    reset(): void;
    /** `left` is how long the current track will still play for. */
    update(upcoming: readonly Upcoming[], left: number, repeats: boolean): void;
}
