import type { FailureReason } from '../formats/failure-reason';
import type { Environment } from './environment';
import type { MediaInfo } from './player-types';
import type { Renewable } from './renewal';
import type { RetryPolicy } from './retry';
import type { SpeechSettings, SpeechSwitches } from './speech/types';
import type { SourceOptions } from './types';

// Every time in this file is in seconds on the element's own clock, unless it says otherwise.

/** Where a new element starts. */
export interface StartPoint {
  seconds: number;
  /** The last source's `mark`, for live audio whose timeline restarts with each element. */
  mark?: unknown;
}

/** What only a source knows about its audio. It is dropped with the source. */
export type SourceDetails = Pick<
  MediaInfo,
  'nowPlaying' | 'id3TagMetadata' | 'startTime' | 'endTime' | 'epoch'
>;

/** What to load. Read again for each request, so that the newest token is used. */
export interface MediaRequest extends Renewable {
  readonly url: string;
  readonly mimeType: string | undefined;
  readonly options: SourceOptions;
  /** The app gave this URL for a name, so it may expire. */
  readonly isResolved?: boolean;
  readonly speech?: SpeechSettings;
}

/** What a source is given: one element, for as long as `signal` lasts. */
export interface SourceContext {
  readonly element: HTMLAudioElement;
  /** Aborts just before the element goes back to the pool. */
  readonly signal: AbortSignal;
  readonly environment: Environment;
  readonly request: MediaRequest;
  readonly retry: RetryPolicy;
  /** Where to start. A seek before the audio is ready replaces it. */
  readonly start: StartPoint;
  /** The element has been able to play. */
  readonly isReady: boolean;
  /** Use this in place of `element.paused`, which is false during a warm-up. */
  readonly isPaused: boolean;
  /** A play is waiting for the first audio. */
  readonly isStarting: boolean;
  readonly isSilent: boolean;
  /** A station, or a file of unknown length. */
  readonly isEndless: boolean;
  /** An earlier element has played this URL. */
  readonly isReload: boolean;
  readonly details: SourceDetails;
  listen(name: string, handler: () => void): void;
  /** Reports new audio data. This clears a `cut`. */
  arrived(): void;
  /** The request has closed. Buffered audio plays on while the player reconnects. */
  cut(reason: FailureReason): void;
  /** The element can play no more. The player tries a new one, or fails with this reason. */
  fail(reason: FailureReason): void;
  /**
   * Loads the URL again at the same position, with `open` if one is given. This is no outage, and
   * works with `reconnect` off. On a spare element it just fails.
   */
  reopen(open?: OpenSource): void;
  /** Seeks over a pause. The player goes on reporting that it is audible. */
  trimTo(seconds: number): void;
  /** Merges these details, and has the player read the source's other members again. */
  report(details?: SourceDetails): void;
  /**
   * The next track's player has taken the element over. This player fires `audio-ended` and aborts
   * `signal`, but leaves the element playing.
   */
  handOver(): void;
}

/** Puts audio in an element. A source that only sets `src` needs none of these members. */
export interface Source {
  /** The source downloads by script. It calls `arrived()`, and Web Audio may read it. */
  readonly isScripted?: boolean;
  /** The source itself says that it is a station, or a live playlist. */
  readonly isLive?: boolean;
  /** HLS: there is a timeline even when live, and its end is a real end, not a drop. */
  readonly isSegmented?: boolean;

  /** The hls.js instance or the Howl behind it, which an app may ask for. */
  readonly backend?: object;
  /** At the end, release the element in place of rewinding it. */
  readonly closesAtEnd?: boolean;
  /** Which of the speech switches can act on this audio. By default, neither. */
  readonly speechSupport?: SpeechSwitches;
  /** From 0 to 1, on top of the player's levels. */
  readonly gain?: number;
  /** Overrides the element's `seekable`. */
  readonly isSeekable?: boolean;
  /**
   * The times between which live audio is seekable. A source with a window is kept while paused,
   * and decides in `pause` whether to go on downloading.
   */
  window?(): readonly [start: number, end: number] | undefined;
  /**
   * Set by a source that records a station: the seconds that it holds beyond the playhead. It is
   * kept connected while it is paused, and is played out before a mirror takes over.
   */
  readonly recordedAhead?: number;
  /** Reconnect after this many milliseconds without data, however much is buffered. */
  readonly idleTimeout?: number;
  /** The time in this source's recording at which an earlier one of the same station ends. */
  findEndOf?(earlier: Source): number | undefined;
  /** Where `goLive` goes, and what `behindLive` is counted from. By default, the window's end. */
  liveEdge?(): number | undefined;
  /** Whether a faster speed would drain the buffer. By default, within 3 s of the live edge. */
  isAtLiveEdge?(): boolean;
  /** Names a time in a way that a later source for the same URL can find again. */
  mark?(time: number): unknown;
  /** Replaces setting `currentTime`, which must read back as `time` at once. */
  seek?(time: number): void;
  /** Called at a pause, and after a long interruption. */
  pause?(): void;
  /** Called before the element plays. It may be playing already. */
  play?(): void;
  /**
   * Connects again and appends to the same buffer, in place of a spare element. Resolves when that
   * try has failed, or has had no audio for `timeout` ms. `signal` also aborts once the outage is
   * over, which must not close a connection that is by then giving the audio.
   */
  reconnect?(signal: AbortSignal, timeout: number): Promise<void>;
  /** Called after a `cut` with no reconnect, so that the element ends with its buffer. */
  finish?(): void;
  /** Sets or replaces what follows on the same element, with no gap. */
  join?(successor: Successor | undefined): void;
}

export interface Successor {
  /** The next player's source, which also has `join`. */
  source: Source;
  /** Called as the next track's first sample plays. `open` gives its player the element. */
  begin(element: HTMLAudioElement, open: OpenSource): void;
}

/** A throw or a rejection is a failure to load, and a `CodedError` gives its code. */
export type OpenSource = (context: SourceContext) => Source | Promise<Source>;
