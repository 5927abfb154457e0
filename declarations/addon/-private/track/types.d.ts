import type { StereoMetadata } from '../../api';
import type { SourceOptions } from '../engine/types';
import type { BookPart } from '../formats/book-parts';
import type { FailureCause } from '../formats/failure-reason';
import type { Chapter, ChapterInput, Cue } from '../formats/timed-text/types';
/**
 * Your own data about a sound. Declare its members in `StereoMetadata`. Each may be `undefined`,
 * since a sound can be played with no metadata.
 */
export type Metadata = Partial<StereoMetadata> & Record<string, unknown>;
/** What the option `metadata` takes: any object, until the app declares `StereoMetadata`. */
export type GivenMetadata = keyof StereoMetadata extends never ? object : Partial<StereoMetadata>;
/** The members of an event's payload. */
export type Fields = Record<string, unknown>;
/** A connection's key, or its class. */
export type ConnectionChoice = string | (new (args: never) => object);
/**
 * The options of `play` and `load`, which the queue, the helpers and the components take too. The
 * newest call's options count, even for a sound that has loaded. One that a call leaves out keeps
 * its earlier value, unless it describes one call, as `position`, `restart` and `preview` do.
 */
export interface LoadOptions extends SourceOptions {
    /**
     * Your own data about the sound, merged into what it has. The player and the lock screen show
     * `title`, `artist`, `album` and `artwork`, which is a URL, a `MediaImage` or a list of either.
     * The lock screen shows a `timeline` of `{ position, duration }` in place of the sound's own, if
     * that duration is finite and above 0.
     */
    metadata?: GivenMetadata;
    /**
     * The files of a book, from 1 to 10,000, which play as one sound. The identifier is then only its
     * name, and is never fetched. With different parts, a loaded book loads again at its position.
     * `xhr`, `crossOrigin`, `gapless` and `useConnections` apply to each part, `castUrl` and
     * `castStartTime` are not used, and the other options apply to the whole book.
     */
    parts?: readonly BookPart[] | null;
    /**
     * Where to start, in milliseconds. It wins over a remembered place. A start past the end is a
     * start at 0. A station ignores it, which can cost a second request unless you pass `live: true`.
     */
    position?: number | string;
    /**
     * With `true`, a sound that was heard earlier does not resume where it was paused. It starts at
     * `position`, else at its remembered place, else at 0 or the live edge.
     */
    restart?: boolean;
    /**
     * With `true`, a failure resolves with `{ error, code, failures }` in place of rejecting. The
     * config's `silenceErrors` is the default, and the action helpers default to `true`.
     */
    silenceErrors?: boolean;
    /**
     * The connection to use, or a list to try in order, by key or by class. An unknown key is passed
     * over with a warning, if a known one remains. If a play leaves out the connection that the sound
     * has, the sound moves to one that it names.
     */
    useConnections?: ConnectionChoice | readonly ConnectionChoice[];
    /**
     * With `true`, the sound plays without becoming current, and moves no remembered place. The
     * current sound is paused, and keeps the service's state and the lock screen. The sound stays a
     * preview until its next `play` or `load` without this option.
     */
    preview?: boolean;
    /** With `false`, as for a song or an advert, no place or played mark is used or saved. */
    remember?: boolean;
    /**
     * Milliseconds of intro to leave out of a seekable file, also when it plays again after its end
     * or a `stop()`. A remembered place or a `position`, even 0, wins over it. The listener may seek
     * into the intro. Until the file plays, its `position` is 0. A station ignores the option, and a
     * value that is not a positive number counts as none.
     */
    skipStart?: number | string;
    /**
     * Milliseconds of outro to leave out. Reaching the outro, by playing or by seeking, is the end of
     * the file, though `duration` stays its own. A start inside the outro starts the file over. A
     * file that its intro and outro would cover plays whole. A queue's join that leaves out either is
     * not gapless. A station ignores the option, and a value that is not positive counts as none.
     */
    skipEnd?: number | string;
    /**
     * This sound's own speed, from 0.0625 to 16. Other sounds keep theirs. If the listener changes
     * it, their choice holds when a later call passes the same `speed` again. Another value replaces
     * it.
     */
    speed?: number | string;
    /** Milliseconds to report in place of the measured length. `Infinity` makes it a stream. */
    duration?: number | string;
    /** `true` or `false` fixes the sound's `isSeekable`, `isRewindable` and `isFastForwardable`. */
    seekable?: boolean;
    /**
     * The address that a cast receiver fetches, with none of the page's cookies or headers. Unless
     * given, it is the sound's `url`, or what `resolveAudio` gives for the reason `cast`.
     */
    castUrl?: string;
    /**
     * Where a receiver starts a sound that is played during a cast, in milliseconds. `position` wins
     * over it.
     */
    castStartTime?: number | string;
    /**
     * Where its chapters come from: a list, the URL of a Podcasting 2.0 JSON or WebVTT file, or
     * `true` for those inside the audio (ID3v2.3 and 2.4, or an MP4's Nero list or QuickTime track).
     * `false` drops those that the sound has. A URL or `true` needs CORS on another origin.
     */
    chapters?: readonly ChapterInput[] | string | boolean | null;
    /**
     * The URL of a WebVTT, SRT or Podcasting 2.0 JSON file, which needs CORS on another origin. It is
     * fetched once the audio has loaded, or sooner if a component shows it, and stays with the sound
     * until a later call names another. `false` drops it.
     */
    transcript?: string | false | null;
}
interface Timed<Entry> {
    /** Every entry, in order. */
    readonly entries: readonly Entry[];
    /** The entry at the playhead. */
    readonly current: Entry | undefined;
}
/** What a track has once an option has asked for chapters or a transcript. */
export interface TrackText {
    /** The chapters, and the one at the playhead. */
    readonly chapters: Timed<Chapter>;
    /** The transcript's lines, and the one at the playhead. */
    readonly cues: Timed<Cue>;
    /** Seeks to the next chapter, or back to the start of this one or the one before. */
    goToChapter(direction: 'next' | 'previous'): void;
}
/** One URL that failed on one connection. The addon always gives its `code`. */
export interface Failure extends Partial<FailureCause> {
    /** The URL that was tried. If `resolveAudio` answered for it, this is the name. */
    url: string;
    /** The cause in English, for developers, such as `The server answered HTTP 404`. */
    error: string;
    /** The connection's key, such as `NativeAudio`, or `generic` when no connection applied. */
    connectionKey: string;
    /** The connection's display name, such as `Native Audio`. */
    connectionName?: string;
    /** The URL's type, if that was given or can be told from the URL. */
    mimeType?: string;
}
/**
 * What `play` and `load` reject with. Its message is that of NativeAudio's failure if there is one,
 * and otherwise the first failure's. Its `code` and `status` are from the same failure.
 */
export interface LoadError extends Error, Partial<FailureCause> {
    /** Every attempt that failed. It is empty if the identifier had no URL. */
    readonly failures: Failure[];
}
/** A seek that is about to be made. */
interface PositionChange {
    /** Where the sound is, in milliseconds. */
    currentPosition: number;
    /** Where it is going, in milliseconds. */
    newPosition: number;
}
/**
 * The events of a Sound, and what each payload has beside `sound`. The service relays each once, so
 * one listener there gets those of every sound.
 */
export interface EventFields {
    /** It has started, or resumed. */
    'audio-played': object;
    /** It has stopped playing: at a pause, a stop, its end, or an interruption by the system. */
    'audio-paused': object;
    /**
     * It has reached its end. This follows `audio-paused`, and `position` is 0 by then. It comes
     * before the next item's `current-sound-changed`. A station that drops reconnects instead.
     */
    'audio-ended': object;
    /** Enough has come for it to play. This follows `audio-ready` at once. */
    'audio-loaded': object;
    /** Enough has come for it to play, which need not be the whole file. */
    'audio-ready': object;
    /**
     * Its `position` has moved. This fires at a seek, and about every 50 ms while it plays in a
     * visible page. A hidden page gets it less often.
     */
    'audio-position-changed': {
        position: number;
    };
    /** Its `duration`, in milliseconds, has become known or has changed. */
    'audio-duration-changed': {
        duration: number;
    };
    /** The browser refused to start it with no gesture. It starts at the next click, key or touch. */
    'audio-blocked': {
        error?: string;
    };
    /** More of it has been downloaded. `percentLoaded` runs from 0 to 100. */
    'audio-loading': {
        percentLoaded: number;
    };
    /** `rewind` is about to seek. */
    'audio-will-rewind': PositionChange;
    /** `fastForward` is about to seek. */
    'audio-will-fast-forward': PositionChange;
    /** `seek`, or a write to `position`, is about to seek. */
    'audio-position-will-change': PositionChange;
    /** Every attempt of a request has failed, or recovery has given up. `error` is the text. */
    'audio-load-error': Partial<FailureCause> & {
        error: string;
    };
    /**
     * Its `metadata`, its `nowPlaying` or an HLS segment's title has changed. `old` and `new` are the
     * values of whichever did.
     */
    'audio-metadata-changed': {
        old: Metadata | undefined;
        new: Metadata | undefined;
    };
    /** Its source has dropped, and recovery has begun. Buffered audio plays on meanwhile. */
    'audio-reconnecting': object;
    /** New audio is heard after a drop. */
    'audio-reconnected': object;
    /** Another chapter is being heard, or none. */
    'audio-chapter-changed': {
        chapter: Chapter | undefined;
    };
    /** Another line of its transcript is being heard, or none. It fires within 160 ms of that. */
    'audio-cue-changed': {
        cue: Cue | undefined;
    };
    /**
     * A stretch of audio has been heard. `from` and `to` are its positions in milliseconds, and
     * `elapsed` is the real time between them, less any pause that `trimSilence` skipped. A stretch
     * ends at a pause, a seek, an end, a change of sound or a stall, when the page is hidden or
     * closed, and otherwise after about 30 s. Stretches never overlap, so in a crossfade the next
     * item counts only once it is current.
     */
    'audio-listened': {
        from: number;
        to: number;
        elapsed: number;
    };
    /**
     * 25, 50, 75 or 95 `percent` of a file has been heard, less its `skipStart` and `skipEnd`.
     * Skipped audio does not count, audio heard twice counts once, and a crossfade counts. Each
     * milestone fires once, and the count starts afresh after the file's end, a reload or
     * `removeSound`. A station has no milestones.
     */
    'audio-milestone': {
        percent: number;
    };
    /**
     * Its chapters or its transcript at `url` could not be read, or had an entry with a bad time. The
     * audio plays on. `error` names the cause: an HTTP status, CORS, a web page, invalid JSON, over
     * 10 MB, or 30 s with no answer. The next call that names the file tries it again. After no
     * answer, 408, 429 or 5xx, it is also tried four more times and whenever the network comes back,
     * with no further event, unless the config has `reconnect: false`.
     */
    'audio-text-error': {
        url: string;
        error: string;
    };
}
/** The events of a Sound, with the members of `Subject` in each payload. */
export type EventsOf<Subject> = {
    [Name in keyof EventFields]: Subject & EventFields[Name];
};
/** The errors of one URL that failed. */
export interface UrlErrors {
    /** The absolute URL. */
    url: string;
    /**
     * Each error's text, by its connection's key. The key is `generic` when no connection applied.
     */
    errors: Record<string, string>;
}
export {};
