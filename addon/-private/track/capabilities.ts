import type { OpenSource, Source } from '../engine/source';
import type { SpeechSwitches } from '../engine/speech/types';
import type { FailureReason } from '../formats/failure-reason';
import type { ChapterInput } from '../formats/timed-text/types';

/** What a connection can do beyond the public interface. Only the built-in ones have any of these. */
export interface Capabilities {
  readonly media?: Media;
  readonly preloading?: Preloading;
  readonly timeShift?: TimeShift;
  readonly reconnection?: Reconnection;
  readonly gapless?: Gapless;
  readonly sequence?: Sequence;
}

/** Plays on a media element in this page, and so knows its exact position and buffer. */
export interface Media {
  /** Unlike `audioElement`, this is untracked and never warns. */
  readonly element: HTMLAudioElement | undefined;
  readonly isLive: boolean;
  /** The positions between which live audio is seekable. */
  readonly window: readonly [start: number, end: number] | undefined;
  readonly isSeekable: boolean;
  readonly isBuffering: boolean;
  /** The element is seeking over a pause, which is no seek to the listener. */
  readonly isTrimming: boolean;
  /** Tracked. Which of the speech switches can act on this audio. */
  readonly speechSupport: SpeechSwitches;
  /** Whether it can play beside another sound, as in a crossfade. */
  readonly canOverlap: boolean;
  /** The element, if Web Audio may read it. If not, starts moving to one that it may. */
  readableElement(): HTMLAudioElement | undefined;
}

export interface Preloading {
  readonly hasResponded: boolean;
  /** A primed connection calls `element.play()` while it loads, to start as soon as it can. */
  prime(isPrimed: boolean): void;
  /** Loads a released file again. */
  preload(): void;
}

/** Records a station, for rewinding. */
export interface TimeShift {
  readonly hasRecording: boolean;
  /** Nothing more is recorded while paused, and the next play starts live. */
  stopRecording(): void;
}

/** Tells a drop from an end, and retries its own URL. */
export interface Reconnection {
  readonly cause: FailureReason | undefined;
  /**
   * Resolves when a mirror should take over, which is never if the URL recovers first.
   * A recording plays out first, and a `mirror` that records is cued to where that ends.
   */
  whenReplaceable(mirror?: this): Promise<void>;
}

/** Can share one element with the tracks before and after it, if its source has `join`. */
export interface Gapless {
  readonly source: Source | undefined;
  /** A connection of several sources is joined to others only at its first and its last. */
  readonly hasEarlierSource?: boolean;
  readonly hasLaterSource?: boolean;
  /** Continues on the previous track's element, which is already playing this audio. */
  takeOver(element: HTMLAudioElement, open: OpenSource): void;
}

/** Plays other connections in turn, as a book does, and sees to the recovery of each. */
export interface Sequence {
  /** The connection that plays now, or between two, the one that played last. */
  readonly connection: object | undefined;
  /** The stored copies that it has open. */
  readonly copyUrls: readonly string[];
  /** The chapters that it has if no option gives any. They move when its duration changes. */
  readonly chapters: readonly ChapterInput[];
  /** Whether this value of the option `parts` is what it plays. */
  has(parts: unknown): boolean;
}
