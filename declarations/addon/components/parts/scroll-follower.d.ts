/** Keeps one row of a scrolling list in view, until the reader scrolls. It never scrolls the page. */
export declare class ScrollFollower {
    #private;
    constructor(list: HTMLElement, signal: AbortSignal, onChange: (isFollowing: boolean) => void);
    show(row: HTMLElement | undefined): void;
    follow(): void;
    stop(): void;
}
