import type { Environment } from './environment';
import type { MediaInfo } from './player-types';
import type { RetryPolicy } from './retry';
import type { SourceOptions } from './types';

// Every time in this file is in seconds on the element's own clock, unless it says otherwise.

/** Where a new element starts. */
export interface StartPoint {
  seconds: number;
  /** What the last source's `mark` gave, for live audio whose timeline starts afresh each time. */
  mark?: unknown;
}

/** What only a source can know of its audio. It is forgotten with the source. */
export type SourceDetails = Pick<
  MediaInfo,
  'nowPlaying' | 'id3TagMetadata' | 'startTime' | 'endTime' | 'epoch'
>;

/** What to load. It is read afresh for each request, so that the newest token and signature count. */
export interface MediaRequest {
  readonly url: string;
  readonly mimeType: string | undefined;
  readonly options: SourceOptions;
}

/** What a source is given: one element, for as long as `signal` lasts. */
export interface SourceContext {
  readonly element: HTMLAudioElement;
  /** Aborts just before the element goes back to the pool. */
  readonly signal: AbortSignal;
  readonly environment: Environment;
  readonly request: MediaRequest;
  readonly retry: RetryPolicy;
  /** A seek before the audio is ready replaces it. */
  readonly start: StartPoint;
  /** The element has been able to play. */
  readonly isReady: boolean;
  /** In place of the element's `paused`, which is false while it is warmed up. */
  readonly isPaused: boolean;
  /** An earlier element has played this URL. */
  readonly isReload: boolean;
  /** What has been reported so far. */
  readonly details: SourceDetails;
  /** Listens to the element until `signal` aborts. */
  listen(name: string, handler: () => void): void;
  /** New audio has come. It undoes a `cut`. */
  arrived(): void;
  /** No more will come from this request. What is buffered plays on, while the player reconnects. */
  cut(reason: string): void;
  /** The element can play no more. The player tries a new one, or fails with this reason. */
  fail(reason: string): void;
  /**
   * Loads the URL afresh at the same place, with `open` for this once in place of the player's own.
   * It is no outage, and needs no `reconnect`. A spare element just fails.
   */
  reopen(open?: OpenSource): void;
  /** Merges these details, and has the player read the source's other members again. */
  report(details?: SourceDetails): void;
  /**
   * This audio has ended, and another player has taken the element over for the next. This one
   * tells of its end and aborts `signal`, but leaves the element running.
   */
  handOver(): void;
}

/** What puts audio in an element. One that only sets `src` needs none of these members. */
export interface Source {
  /** It downloads by script: it calls `arrived()`, and the page may read its audio. */
  readonly isScripted?: boolean;
  /** The source itself says that it is a station, or a live playlist. */
  readonly isLive?: boolean;
  /** HLS: it has a timeline even when it is live, and the end of that is a proper end. */
  readonly isSegmented?: boolean;

  /** The hls.js instance or the Howl behind it, which an app may ask for. */
  readonly backend?: object;
  /** At its end it is let go, and not rewound. */
  readonly closesAtEnd?: boolean;
  /** In place of what the element's `seekable` says. */
  readonly isSeekable?: boolean;
  /**
   * The times between which live audio can be sought. A source that has a window is kept while it
   * is paused, and decides in `pause` whether to go on downloading.
   */
  window?(): readonly [start: number, end: number] | undefined;
  /**
   * Set by a source that records a station: the seconds that it holds beyond the playhead. It is
   * kept connected while it is paused, and is played out before a mirror takes over.
   */
  readonly recordedAhead?: number;
  /** The milliseconds without data after which it is reconnected, however much it has in hand. */
  readonly idleTimeout?: number;
  /** The time in this source's recording at which an earlier one of the same station ends. */
  findEndOf?(earlier: Source): number | undefined;
  /** Where `goLive` goes, and what `behindLive` is counted from. By default, the window's end. */
  liveEdge?(): number | undefined;
  /** Whether a faster speed would only run dry. By default, within 3 s of the live edge. */
  isAtLiveEdge?(): boolean;
  /** Names a time in a way that a later source for the same URL can find again. */
  mark?(time: number): unknown;
  /** In place of setting `currentTime`, which must read back as `time` at once. */
  seek?(time: number): void;
  /** The listener has paused it, or an interruption has gone on for long. */
  pause?(): void;
  /** It is about to play, for the listener or for the system. It may be playing already. */
  play?(): void;
  /**
   * Connects again and appends to the same buffer, in place of a spare element. Resolves when that
   * try has failed, or has had no audio for `timeout` ms. `signal` also aborts once the outage is
   * over, which must not close a connection that is by then giving the audio.
   */
  reconnect?(signal: AbortSignal, timeout: number): Promise<void>;
  /** After a `cut`, nothing will reconnect: the element should end when its buffer does. */
  finish?(): void;
  /** Sets what follows it on the same element with no gap, in place of anything that did. */
  join?(successor: Successor | undefined): void;
}

export interface Successor {
  /** The source of the player that is to follow. It too has `join`. */
  source: Source;
  /** Its first sample is being heard. `open` gives the running element to its player. */
  begin(element: HTMLAudioElement, open: OpenSource): void;
}

/** A throw or a rejection is a failure to load, and its message is the cause. */
export type OpenSource = (context: SourceContext) => Source | Promise<Source>;
