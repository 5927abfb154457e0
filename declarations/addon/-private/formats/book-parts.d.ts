import { type Address } from './identifier';
/**
 * One file of a book, as an app gives it in the option `parts`. A book has from 1 to 10,000. A bad
 * list fails the play, with an error that names the part.
 *
 * A join fires no event, and counts as buffering only if the part is over half a second late. A
 * part that fails to preload is tried again before its turn, and at it. If its host is then
 * unreachable, times out or answers 408, 429 or 5xx, the book reconnects until `giveUpFileAfter`,
 * or for as long as it is offline. A part that is gone, refused or not audio fails the book at
 * once.
 */
export interface BookPart {
    /** An address, a name for `resolveAudio`, or a list of mirrors. The same URL may come twice. */
    url: string | Address | readonly (string | Address)[];
    /**
     * Its length in milliseconds, above 0. An estimate will do. The real length replaces it when the
     * file is read, which fires `audio-duration-changed` and moves the later chapters. The listener
     * stays at the same words, and seeks count from the file's real end.
     */
    duration: number | string;
    /**
     * With no option `chapters`, a titled part starts a chapter, and an untitled one continues it.
     */
    title?: string | null;
}
/** A part that has been checked. It is plain data, and a valid `BookPart`. */
export interface Part {
    /** The part's mirrors, as they were given. There is at least one. */
    readonly url: readonly Address[];
    /** The app's estimate, in milliseconds. */
    readonly duration: number;
    /** Trimmed, and never empty. */
    readonly title?: string;
}
/** The most files that one book may have. */
export declare const MAX_PARTS = 10000;
/** Checks the option `parts`, and copies it. Throws an error that names the part and the cause. */
export declare function readParts(given: unknown): Part[];
/** The URL by which a part is known: its first mirror's, made absolute. */
export declare function partUrl({ url }: Part, base: string | undefined): string;
