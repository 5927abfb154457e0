import type { ElementPool } from './element-pool';
import { Liveness } from './liveness';
import { Pipeline, type PipelineSetup } from './pipeline';
import type { RetryPolicy } from './retry';
import type { MediaRequest, OpenSource } from './source';
import type { MediaInfo } from './types';
export interface DeckHost extends MediaRequest {
    readonly pool: ElementPool;
    readonly openSource: OpenSource;
    /** Unless it is enabled, a drop is `ended` or `failed`. */
    readonly retry: RetryPolicy;
    /** The app has asked for `crossOrigin`. */
    readonly wantsCors: boolean;
}
type Levels = Record<'volume' | 'gain' | 'speed', number>;
/** Holds the pipeline that is heard, and carries the position and the levels from one to the next. */
export declare class Deck {
    #private;
    pipeline: Pipeline | undefined;
    /** One of its pipelines has been ready to play. */
    hasLoaded: boolean;
    corsRefusals: number;
    readonly liveness: Liveness;
    constructor(host: DeckHost, position: number);
    get position(): number;
    /**
     * How to ask for audio that the page may read. An element sends cookies, and must go on doing so:
     * only a host that refuses them, as one that is open to every origin does, is asked without.
     * The option `crossOrigin` asks without them at once.
     */
    get crossOrigin(): string | undefined;
    /** A new pipeline for this URL, which is not yet the deck's own. */
    open(setup: Partial<PipelineSetup>): Pipeline;
    swap(spare: Pipeline): void;
    /** Lets go of the element, and keeps the place. What is live will start afresh. */
    release(isLive: boolean): void;
    /** Lets go of the element and of the place. */
    reset(): void;
    seek(position: number): void;
    goLive(): void;
    /** Gives the pipeline its levels, after these changes. A live edge stays at 1×. */
    setLevels(changes?: Partial<Levels>): void;
    /** What is known now, with what stays true of `last` while no audio is loaded. */
    read(last: MediaInfo): MediaInfo;
}
export {};
