import type { Events } from '../../events';
import type { Extensions } from '../../loading/extensions';
import type { Registrar } from '../../loading/registrar';
import type { Settings } from '../../settings/settings';
import type { Track } from '../../track/track';
import type { LoadResult } from '../../versions/types';
import type { Mixer } from '../mixer';
import type { Playback } from '../playback';
import { type Collaborators as ForPreloading, type Upcoming } from './preloader';
/** Whoever decides what follows the current track. */
export interface RunningOrder {
    /** What would be tried, in turn, if the current track ended now. */
    upcoming(): readonly Upcoming[];
    crossfade(): number;
    /** Whether its items come round again. */
    repeats(): boolean;
    /** Plays what follows, if the current track has ended and that has not begun. */
    goOn(): Promise<LoadResult> | undefined;
}
interface Collaborators extends ForPreloading {
    events: Events;
    extensions: Extensions;
    mixer: Mixer;
    playback: Playback;
    registrar: Registrar;
    settings: Settings;
}
/** Looks after the next sound: it preloads it, and keeps the best join in place before it. */
export declare class UpNext {
    #private;
    constructor(core: Collaborators);
    /** Nothing is to follow the current track by itself. */
    get stopsAtEnd(): boolean;
    set stopsAtEnd(stops: boolean);
    follow(order: RunningOrder): void;
    goOn(): Promise<LoadResult> | undefined;
    /** The item's track, if that is sounding already. */
    earlyTrackOf(item: Upcoming): Track | undefined;
    /** If the item has failed in its turn, tells the app so and gives the result. */
    reportFailure(item: Upcoming): LoadResult | undefined;
    /** Leaves a track that sounds early as it is until `play` has settled. */
    handOver(play: () => Promise<unknown>): Promise<void>;
    /** Looks afresh at what is upcoming. */
    restart(): void;
    /** Something has changed. An end is several events, so this waits until all have been heard. */
    review(): void;
}
export {};
