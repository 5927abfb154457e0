/**
 * Moves everything that plays on by this many milliseconds. Await it. When a queue's item ends, the
 * next gets the rest of the time, except after a `skipEnd`.
 */
export declare function advanceClock(ms: number): Promise<void>;
/** Ends `blockAutoplay()`, so that a start needs no gesture. */
export declare function allowAutoplay(): void;
/** Refuses every start, as a browser may, until the next click, key or touch. */
export declare function blockAutoplay(): void;
/**
 * Takes a stream off the air until `restoreStream`. It then reconnects, or its mirror takes over.
 * With no URL it drops the one that plays, and rejects if there is none. Await it.
 */
export declare function dropStream(url?: string): Promise<void>;
/**
 * Puts a stream back on the air, or with no URL all of them. It fires `online` on the window, so
 * that a reconnecting sound tries at once. Await it.
 */
export declare function restoreStream(url?: string): Promise<void>;
