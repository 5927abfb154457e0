/** Moves everything that plays on by this many milliseconds. */
export declare function advanceClock(ms: number): Promise<void>;
export declare function allowAutoplay(): void;
/** Every start is refused until the next click, key or touch. */
export declare function blockAutoplay(): void;
/** Takes a stream off the air, by default the one that plays, until `restoreStream`. */
export declare function dropStream(url?: string): Promise<void>;
/** Puts a stream, by default all of them, back on the air. A reconnecting sound tries at once. */
export declare function restoreStream(url?: string): Promise<void>;
