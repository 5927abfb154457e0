import type { Sound } from '../../index';
/** The stretch of positions that a slider or a percentage covers. It is empty for a plain stream. */
export interface Timeline {
    start: number;
    length: number;
}
/** `duration` is the template's own, which wins. A live sound's timeline is its seekable window. */
export declare function timelineOf(sound: Sound | undefined, duration?: unknown): Timeline;
