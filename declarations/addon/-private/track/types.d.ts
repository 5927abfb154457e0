import type { StereoMetadata } from '../../api';
import type { SourceOptions } from '../engine/types';
import type { BookPart } from '../formats/book-parts';
import type { FailureCause } from '../formats/failure-reason';
import type { Chapter, ChapterInput, Cue } from '../formats/timed-text/types';
/** A sound may have been played with no metadata, so each declared member is optional. */
export type Metadata = Partial<StereoMetadata> & Record<string, unknown>;
/** Any object will do until an app has declared its metadata. */
export type GivenMetadata = keyof StereoMetadata extends never ? object : Partial<StereoMetadata>;
export type Fields = Record<string, unknown>;
/** A connection's key, or its class. */
export type ConnectionChoice = string | (new (args: never) => object);
export interface LoadOptions extends SourceOptions {
    /** Merged into what the sound has. */
    metadata?: GivenMetadata;
    /** The files of a book, which play as one sound. The identifier is then only its name. */
    parts?: readonly BookPart[] | null;
    /** Where to start, in milliseconds. */
    position?: number | string;
    /** Start at `position` or the saved place, else at 0 or the live edge, even if played before. */
    restart?: boolean;
    /** Resolve with `{ error, code, failures }` in place of rejecting. */
    silenceErrors?: boolean;
    /** The connections to try, in order. */
    useConnections?: ConnectionChoice | readonly ConnectionChoice[];
    /** Play without becoming the current sound. */
    preview?: boolean;
    /** With `false`, as for a song or an advert, no place or played mark is used or saved. */
    remember?: boolean;
    /** Milliseconds of intro to leave out. A remembered place or a `position` wins over it. */
    skipStart?: number | string;
    /** Milliseconds of outro to leave out. Reaching the outro is the end of the file. */
    skipEnd?: number | string;
    /** This sound's own speed. Other sounds keep theirs. */
    speed?: number | string;
    /** Reported in place of the measured length. `Infinity` makes it a stream. */
    duration?: number | string;
    /** Overrides whether the sound is seekable. */
    seekable?: boolean;
    /** The address that a cast receiver fetches. */
    castUrl?: string;
    /** Where a receiver starts a sound that loads during a cast, in milliseconds. */
    castStartTime?: number | string;
    /** A list, the URL of a JSON or WebVTT file, or `true` for those inside the audio. */
    chapters?: readonly ChapterInput[] | string | boolean | null;
    /** The URL of a WebVTT, SRT or JSON file. */
    transcript?: string | false | null;
}
interface Timed<Entry> {
    readonly entries: readonly Entry[];
    /** The entry at the playhead. */
    readonly current: Entry | undefined;
}
/** What a track has once an option has asked for chapters or a transcript. */
export interface TrackText {
    readonly chapters: Timed<Chapter>;
    readonly cues: Timed<Cue>;
    goToChapter(direction: 'next' | 'previous'): void;
}
/** An attempt that failed. The addon always gives its `code`. */
export interface Failure extends Partial<FailureCause> {
    url: string;
    error: string;
    /** `generic` when no connection applied. */
    connectionKey: string;
    connectionName?: string;
    mimeType?: string;
}
/** What `play` and `load` reject with. Its `code` is that of the failure whose text it has. */
export interface LoadError extends Error, Partial<FailureCause> {
    readonly failures: Failure[];
}
interface PositionChange {
    currentPosition: number;
    newPosition: number;
}
/** What each event of a sound carries beside the sound itself. */
export interface EventFields {
    'audio-played': object;
    'audio-paused': object;
    'audio-ended': object;
    'audio-loaded': object;
    'audio-ready': object;
    'audio-position-changed': {
        position: number;
    };
    'audio-duration-changed': {
        duration: number;
    };
    'audio-blocked': {
        error?: string;
    };
    'audio-loading': {
        percentLoaded: number;
    };
    'audio-will-rewind': PositionChange;
    'audio-will-fast-forward': PositionChange;
    'audio-position-will-change': PositionChange;
    'audio-load-error': Partial<FailureCause> & {
        error: string;
    };
    'audio-metadata-changed': {
        old: Metadata | undefined;
        new: Metadata | undefined;
    };
    'audio-reconnecting': object;
    'audio-reconnected': object;
    'audio-chapter-changed': {
        chapter: Chapter | undefined;
    };
    'audio-cue-changed': {
        cue: Cue | undefined;
    };
    'audio-listened': {
        from: number;
        to: number;
        elapsed: number;
    };
    'audio-milestone': {
        percent: number;
    };
    'audio-text-error': {
        url: string;
        error: string;
    };
}
export type EventsOf<Subject> = {
    [Name in keyof EventFields]: Subject & EventFields[Name];
};
export interface UrlErrors {
    url: string;
    errors: Record<string, string>;
}
export {};
