/**
 * What goes with the requests for a sound. A host on another origin must allow it by CORS.
 *
 * - A file gets it with each request.
 * - HLS gets it with every request, **on every host that the playlist names**.
 * - An endless stream can be sent headers only by the HLS and Icecast connections.
 * - A station list gets it, and so do those of its entries that have the list's origin.
 * - A chapters file or a transcript gets it only if it has the audio's origin.
 * - A cast receiver never gets it.
 */
export interface XhrOptions {
    /**
     * Headers to send, by name. `<audio>` can send none, so the page then reads the file itself. A
     * format that a queue cannot join, such as WAV, is fetched whole before it plays. Headers are
     * never stored.
     */
    headers?: Record<string, string>;
    /**
     * Sends cookies to another origin with the requests that the page makes itself. A plain `<audio>`
     * element sends them anyway, unless the sound has `crossOrigin: true`.
     */
    withCredentials?: boolean;
    /**
     * The HTTP method, for the given URL alone: `GET` unless given. With another, a file is fetched
     * whole before it plays.
     */
    method?: string;
    /**
     * Keeps all of `xhr` to the given URL. Nothing goes to what its playlist or station list names.
     */
    manifestOnly?: boolean;
}
/** The options of `play` that bear on how one URL is played. */
export interface SourceOptions {
    /**
     * Headers and credentials for the sound's requests. Those of a later `play` or `load` go with
     * every request from then on. A remembered session leaves out an item that has this option, so
     * give them through `resolveAudio` to keep it.
     */
    xhr?: XhrOptions;
    /**
     * Whether a source of unknown length is a station, which reconnects when its data stops, or a
     * file, which ends. Unless given, one that kept arriving for over half of its audio's length is a
     * station, and stays one. Pass it when you know, since that guess has limits:
     *
     * - A station that drops before it has played for as long as its burst, which is 4 s on a stock
     *   Icecast, is taken for a file.
     * - Speech that is made at less than twice the speed it plays is taken for a station.
     * - A file that is paused while it is still arriving starts over.
     * - A file plays at 1× until it has all come, or has run so far ahead that the browser lets the
     *   server wait, since a faster speed would run a station dry.
     */
    live?: boolean;
    /**
     * With `true`, the audio is asked for with CORS, so that your own Web Audio graph can read it. No
     * cookies then go to another origin. If the host refuses, it is asked again without CORS. It is
     * the config's `crossOrigin` unless given.
     */
    crossOrigin?: boolean;
    /** Where HLS begins, in **seconds**. No earlier segment is fetched. `position` wins over it. */
    startPosition?: number | string;
    /**
     * For how many milliseconds a paused stream keeps its socket: 0 unless given. `Infinity` keeps it
     * until `stop()`. The stream resumes at its live edge either way.
     */
    streamPauseGraceMs?: number | string;
    /**
     * How many milliseconds of a station the Icecast connection holds, so that it can be paused and
     * rewound: none unless given, and an hour at most. An hour at 128 kbit/s takes about 60 MB.
     *
     * - A paused station goes on recording, and resumes where it was, or else at the oldest audio
     *   held. `stop()` closes the socket and forgets the audio.
     * - Only the station that was last heard records. One that was only loaded, or that another
     *   station has followed, starts live.
     * - A paused station reconnects with no event, and stops trying after `giveUpAfter`.
     * - What is held plays on in an outage. It can still be rewound and played after the station is
     *   given up, or has ended under `reconnect: false`.
     * - A mirror records from when it connects, and takes over when what is held runs out. The
     *   listener stays as far behind, but cannot rewind to before the mirror. A relay of the same
     *   stream is joined at the very frame, and another encoder by the clock.
     * - A faster `playbackSpeed` catches up to within 3 s of the live edge, and then plays at 1×.
     *   That edge is where a new listener would start: one burst before the newest audio.
     */
    timeShift?: number | string;
    /**
     * Whether the page reads the file itself, through Media Source, where the next can be joined to
     * it. It is `true` for a queue's items and a book's parts unless given. Pass `true` for an
     * address whose path holds a signature, so that its buffer plays on while that is renewed.
     * `false` also stops the page from taking over an MP3 that has not started after a second, to
     * skip a cover of over 128 kB. A file that needs headers, or a speech switch, is read either way.
     */
    gapless?: boolean;
}
/**
 * The times of recovery, in milliseconds. The config's `reconnect` takes any of them. They also
 * pace downloads, and a paused station that records.
 */
export interface ReconnectConfig {
    /**
     * How long a URL may give no answer before the next starts beside it: 1500 unless given. One that
     * has begun to answer gets three times as long. This holds under `reconnect: false` too.
     */
    hedgeAfter: number;
    /**
     * The shortest time without data that can count as a stall: 1200 unless given. A source has
     * stalled when its buffer is nearly empty, and no data has come for longer than is usual for it.
     * A slow link is no stall, nor is a seek's first 5 s, nor a busy page.
     */
    stallAfter: number;
    /**
     * How long a dropped URL has to itself before its mirrors are tried, unless it fails sooner: 800
     * unless given.
     */
    mirrorAfter: number;
    /** How long one try may go without data: 8000 unless given. */
    tryTimeout: number;
    /**
     * The wait between the first try, which is made at once, and the second: 500 unless given. It
     * doubles at each try, and up to half of each wait is taken off at random.
     */
    firstDelay: number;
    /** The longest wait between two tries: 10000 unless given. */
    maxDelay: number;
    /**
     * How long a stream may be down before `audio-load-error` fires: 600000 unless given. Nothing is
     * given up while the browser is offline.
     */
    giveUpAfter: number;
    /** How long a file may be down before `audio-load-error` fires: 120000 unless given. */
    giveUpFileAfter: number;
}
/** What the HLS segment that is being heard says about itself. */
export interface Id3TagMetadata {
    /** The title in its ID3 tag, or else the one that the playlist gives it. */
    title?: string;
    /** When it begins, in milliseconds since 1970, if the playlist has program dates. */
    programDateTime?: number;
    /** Its `EXT-X-PROGRAM-DATE-TIME`, as the playlist wrote it. */
    rawProgramDateTime?: string;
}
/**
 * Why `resolveAudio` is being asked for an address.
 *
 * - `play`: a play that has to fetch the audio.
 * - `preload`: a `load`, or the queue's next item.
 * - `download`: a download that starts, or goes on after a reload.
 * - `cast`: a receiver. It sends no headers and cannot ask again, so give it a signed URL that
 *   lasts the episode.
 * - `retry`: another try, after an outage or a refusal (401, 403, 404 or 410). It has `tryTimeout`
 *   to answer, where the others have 30 s. Do not answer it from a cache.
 */
export type ResolveReason = 'play' | 'preload' | 'download' | 'cast' | 'retry';
