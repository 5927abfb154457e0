/** A stretch of a sound, in milliseconds. `end` is not part of it. */
export interface TimedEntry {
    start: number;
    end: number;
}
export interface Chapter extends TimedEntry {
    title: string;
    /** An `http(s)` link. */
    url: string | undefined;
    /** The `http(s)` address of a picture, or a `blob:` one for a picture inside the audio. */
    image: string | undefined;
}
export interface Cue extends TimedEntry {
    /** Plain text, with the file's line breaks. */
    text: string;
    speaker: string | undefined;
}
/** A chapter as an app gives it, in milliseconds. */
export interface ChapterInput {
    start: number | string;
    end?: number | string;
    title?: string;
    url?: string;
    image?: string;
    /** `false` leaves it out. */
    toc?: boolean;
}
/** Sorted entries. A last entry with no `end` of its own has `Infinity`. */
export interface Parsed<Entry> {
    entries: Entry[];
    /** Why some entry could not be read. */
    fault?: string;
    /** The same entries with their pictures, if the pictures are still loading. */
    illustrated?: Promise<Parsed<Entry>>;
}
export type DecodeEntities = (text: string) => string;
