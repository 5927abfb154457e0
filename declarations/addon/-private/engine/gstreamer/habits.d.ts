/**
 * Makes up for what an element does over GStreamer. Above all, its first sound comes as late as it
 * has waited since its metadata, so one that is left waiting is played for a moment, muted.
 */
export declare class GStreamerHabits {
    #private;
    isWarmingUp: boolean;
    constructor(element: HTMLAudioElement, signal: AbortSignal, unmute: () => void);
    /** The element's own clock moves in a warm-up, and goes back to 0 at an error. */
    get seconds(): number;
    /** It says that it plays, but its clock and its download have yet to go on. */
    get isLate(): boolean;
    /** GStreamer pauses for a seek, and WebKit can take that for a wish. */
    get mayPauseByItself(): boolean;
    /** Once a file plays there is no `progress`, and only its buffer shows that more has come. */
    hasGrownTo(bufferedUntil: number): boolean;
    sought(seconds: number): void;
    warmUp(): void;
    /** The element is left to play on from where it is. */
    endWarmUp(): void;
}
