export interface XhrOptions {
    headers?: Record<string, string>;
    withCredentials?: boolean;
    method?: string;
    /** These options go to the given URL alone, and not to what its playlist or station list names. */
    manifestOnly?: boolean;
}
/** The options of `play` that bear on how one URL is played. */
export interface SourceOptions {
    xhr?: XhrOptions;
    /** Whether a source of unknown length is a station. Without it, the way it arrives decides. */
    live?: boolean;
    /** Ask with CORS, so that the app's own Web Audio graph can read the audio. No cookies are sent. */
    crossOrigin?: boolean;
    /** For HLS: where to begin, in seconds. `position` wins over it. */
    startPosition?: number | string;
    /** How long a paused stream keeps its socket. */
    streamPauseGraceMs?: number | string;
    /** For the Icecast connection: how many milliseconds of a station to hold, an hour at most. */
    timeShift?: number | string;
    /** Whether a file goes through Media Source, where the next can be joined to it. A queue sets it. */
    gapless?: boolean;
}
/** All in milliseconds. */
export interface ReconnectConfig {
    /** How long an attempt may go unanswered before the next URL starts beside it. */
    hedgeAfter: number;
    /** The shortest time without data that counts as a stall. */
    stallAfter: number;
    /** How long a dropped URL has to itself before its mirrors are tried. */
    mirrorAfter: number;
    /** How long one try may go without data. */
    tryTimeout: number;
    firstDelay: number;
    maxDelay: number;
    giveUpAfter: number;
    giveUpFileAfter: number;
}
export interface Id3TagMetadata {
    title?: string;
    programDateTime?: number;
    rawProgramDateTime?: string;
}
/** What the audio's address is needed for. `retry` follows a refusal or an outage. */
export type ResolveReason = 'play' | 'preload' | 'download' | 'cast' | 'retry';
