/**
 * Which copy of a file is being read: a podcast's host may stitch other adverts into each.
 * It is plain JSON, so that a read can go on after a reload.
 */
export interface Copy {
    /** In bytes. It is missing until an answer has stated it, or the end has been read. */
    size?: number;
    etag?: string;
    lastModified?: string;
    redirect?: {
        from: string;
        to: string;
    };
}
/** The host now has other bytes at this URL. None of them has been given. */
export declare class CopyChangedError extends Error {
    /** That of the new copy, if its answer stated it. */
    readonly size: number | undefined;
    constructor(size?: number);
}
/** The offsets in the file between which an answer's body lies, as its headers have it. */
export declare function extentOf(response: Response, asked: number): {
    start: number;
    end?: number;
};
/** What an answer says of its copy. The length of a range is no size: a host may send less. */
export declare function copyOf(response: Response): Copy;
/** Whether both give one of these facts, and differ in it. */
export declare function disagree(one: Copy, other: Copy, facts: readonly (keyof Copy)[]): boolean;
