/** A stretch of a sound. One that starts after the audio's end is left out of its list. */
export interface TimedEntry {
    /** Where it begins, in whole milliseconds. */
    start: number;
    /** Where it ends, in whole milliseconds. That moment is not part of it. */
    end: number;
}
/**
 * One of `sound.chapters`. They come from a list, from a Podcasting 2.0 JSON or WebVTT file, or
 * from the audio: the ID3v2.3 or 2.4 tags at an MP3's start, or an MP4's Nero list or chapter
 * tracks. One that starts after the audio's end is left out.
 *
 * Those in the audio are read by ranges, up to 10 MB or 1,000 requests. From a host without ranges,
 * only the first 10 MB can be reached. A file with none gives an empty list, and no error.
 */
export interface Chapter extends TimedEntry {
    /** Its name as plain text, or `''` if it has none. */
    title: string;
    /** The page that it links to. Only an `http:` or `https:` link is kept. */
    url: string | undefined;
    /**
     * The `http:` or `https:` address of its picture. A JPEG or PNG inside an MP4 gets a `blob:` URL,
     * which on a slow link comes after the titles. A picture inside an MP3 is not kept.
     */
    image: string | undefined;
}
/**
 * One line of a transcript, from a WebVTT, SRT or Podcasting 2.0 JSON file. One that starts after
 * the audio's end is left out. A transcript or a file of chapters may be 10 MB at most. Its format
 * is told from its content, and these all read well:
 *
 * - UTF-8 or UTF-16, with or without a BOM, and Windows-1252, with any line ending;
 * - times without hours or leading zeros, with a dot, a comma or a colon before the fraction;
 * - extra or missing blank lines, missing cue numbers, and entries out of order;
 * - in JSON: numbers as strings or clock times, trailing commas, a bare list, and Whisper's
 *   `start`, `end` and `text`.
 */
export interface Cue extends TimedEntry {
    /** What is said. Markup is removed, entities are decoded, and line breaks are kept. */
    text: string;
    /** Who says it, from WebVTT's `<v>` or JSON's `speaker`. In SRT, `Name:` stays in the text. */
    speaker: string | undefined;
}
/** A chapter as an app gives it in the option `chapters`. Only `start` is needed. */
export interface ChapterInput {
    /** Where it begins, in milliseconds. The chapters may come in any order. */
    start: number | string;
    /** Where it ends, in milliseconds: at the next chapter or the audio's end unless given. */
    end?: number | string;
    /** Its name, as plain text. */
    title?: string;
    /** An `http:` or `https:` page that it links to. */
    url?: string;
    /** An `http:` or `https:` picture, which replaces the artwork while the chapter plays. */
    image?: string;
    /** With `false` the chapter is left out, as in Podcasting 2.0. */
    toc?: boolean;
}
/** Sorted entries. A last entry with no `end` of its own has `Infinity`. */
export interface Parsed<Entry> {
    /** Those that could be read, by their start. */
    entries: Entry[];
    /** Why some entry could not be read. */
    fault?: string;
    /** The same entries with their pictures, if the pictures are still loading. */
    illustrated?: Promise<Parsed<Entry>>;
}
/** Turns HTML entities into their characters. */
export type DecodeEntities = (text: string) => string;
