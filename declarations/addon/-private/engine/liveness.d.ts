import type { Pipeline } from './pipeline';
import type { MediaRequest } from './source';
export declare function liveEdge({ source }: Pipeline): number | undefined;
export declare function isArriving({ gauge, arrivals }: Pipeline): boolean;
/** Judges whether a URL of unknown length is a station, and whether its listener is at the live edge. */
export declare class Liveness {
    #private;
    constructor(request: MediaRequest);
    /** `undefined` until a source of unknown length has shown itself to be a station. */
    get isStation(): boolean | undefined;
    /** A source that has played for a while, and is still coming, stays a station. */
    judgeSoFar(pipeline: Pipeline | undefined): void;
    /** For a source that has dropped, and so will give no more evidence. */
    judge(pipeline: Pipeline): void;
    /** Whether the audio comes only as fast as it is made, so that it has to play at 1×. */
    judgeEdge(pipeline: Pipeline): boolean;
}
