import { type Address } from './identifier';
/** One file of a book, as an app gives it in the option `parts`. */
export interface BookPart {
    /** An address, a name for `resolveAudio`, or a list of mirrors. */
    url: string | Address | readonly (string | Address)[];
    /** In milliseconds. An estimate will do, since it is put right when the file is read. */
    duration: number | string;
    /** With no `chapters`, the parts that have titles are the chapters. */
    title?: string | null;
}
/** A part that has been checked. It is plain data, and a valid `BookPart`. */
export interface Part {
    /** The part's mirrors, as they were given. There is at least one. */
    readonly url: readonly Address[];
    readonly duration: number;
    readonly title?: string;
}
export declare const MAX_PARTS = 10000;
/** Checks the option `parts`, and copies it. Throws an error that names the part and the cause. */
export declare function readParts(given: unknown): Part[];
/** The URL by which a part is known: its first mirror's, made absolute. */
export declare function partUrl({ url }: Part, base: string | undefined): string;
