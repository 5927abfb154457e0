import type { NowPlaying } from '../formats/now-playing';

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
  /** @internal Its queue repeats, so bytes from an earlier play will do. */
  repeats?: boolean;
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

/** What a player knows of its audio. Times are milliseconds. */
export interface MediaInfo {
  /** `Infinity` for a station. Live HLS has its element's. */
  duration: number;
  percentLoaded: number;
  /** A station, or live HLS. */
  isLive: boolean;
  /** Whether a seek would be served. */
  isSeekable: boolean;
  /** Its window is a station that it has recorded, and not a server's playlist. */
  isRecording?: boolean;
  /** The positions between which live audio can be sought. */
  window?: readonly [start: number, end: number];
  /** How far the listener is from the live edge, where there is a window. */
  behindLive?: number;
  /** It is meant to be playing, and nothing is heard. This says nothing of its source. */
  isBuffering?: boolean;
  nowPlaying?: NowPlaying;
  id3TagMetadata?: Id3TagMetadata;
  startTime?: Date;
  endTime?: Date;
  /** The date at position 0. */
  epoch?: number;
  element?: HTMLAudioElement;
}

/** A player's events. Those that reach the app have the same name all the way up. */
export type PlayerEvent =
  /** Once for a player, after the `info-changed` that gives its duration. */
  | 'audio-ready'
  /** Once for each `play()`, and when the system plays the element. */
  | 'audio-played'
  /** The browser wants a gesture. The player is now paused. */
  | 'audio-blocked'
  /** The player is now paused at 0. */
  | 'audio-ended'
  /** The source has dropped. Buffered audio may play on. */
  | 'audio-reconnecting'
  /** New audio is audible, after `audio-reconnecting` or `mirror-needed`. */
  | 'audio-reconnected'
  /** Retrying this URL would not help. The player is paused, and keeps its position. */
  | 'audio-load-error'
  | 'info-changed'
  | 'time-updated'
  /** The system paused the element, which is left as it is. */
  | 'interrupted'
  /** The URL is slow to come back. */
  | 'mirror-needed';
