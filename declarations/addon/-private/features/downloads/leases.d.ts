export type Work = (signal: AbortSignal) => Promise<void>;
/**
 * Web Locks that last only while their holder shows signs of life. A suspended tab keeps its locks,
 * so a visible tab steals one whose holder has gone quiet.
 */
export declare class Leases {
    #private;
    constructor(prefix: string, lifetime: AbortSignal);
    /** Tells the other tabs that this one is alive. A hidden tab's timers may be too slow to. */
    renew(): void;
    /**
     * Runs `work` under whichever of the locks comes free first. Those that wait are served in order.
     * If the lock is lost, the signal of `work` aborts, and this rejects with a `SupersededError`.
     */
    hold(names: string[], signal: AbortSignal, work: Work): Promise<void>;
}
