/** The pace at which a source's data arrives. Every time is in milliseconds on the caller's clock. */
export declare class Arrivals {
    #private;
    count: number;
    /** For how long data has kept coming, less the browser's own rests. */
    span: number;
    /** The browser has had more than it wanted, and has let the server wait. */
    hasRested: boolean;
    constructor(now: number);
    add(now: number): void;
    /** The browser has all it wants for now, so the lull that follows is not the server's. */
    rest(): void;
    /** A seek or a start: the quiet before it does not count. */
    restart(now: number): void;
    settle(): void;
    quietFor(now: number): number;
    /** Quiet for longer than this source has shown to be usual. */
    isQuiet(now: number, stallAfter: number): boolean;
}
