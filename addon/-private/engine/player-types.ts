import type { NowPlaying } from '../formats/now-playing';
import type { SpeechSwitches } from './speech/types';
import type { Id3TagMetadata } from './types';

/** What a player knows of its audio. Times are milliseconds. */
export interface MediaInfo {
  /** `Infinity` for a station. Live HLS has its element's. */
  duration: number;
  percentLoaded: number;
  /** A station, or live HLS. */
  isLive: boolean;
  isSeekable: boolean;
  /** `window` is this player's recording of a station, and not a server's playlist. */
  isRecording?: boolean;
  /** The positions between which live audio is seekable. */
  window?: readonly [start: number, end: number];
  /** How far the listener is from the live edge, where there is a window. */
  behindLive?: number;
  /** The player should play, and is silent. Its source may be up or down. */
  isBuffering?: boolean;
  /** Which of the speech switches can act on this audio. */
  speechSupport: SpeechSwitches;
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
