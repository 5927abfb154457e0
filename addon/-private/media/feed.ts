import type { Deck } from './deck';

/** Where a deck starts. A feed's own `mark` says it better than `seconds` can for live audio. */
export interface Place {
  seconds: number;
  mark?: unknown;
}

/** What puts audio in a deck's element. One that only sets `src` needs none of this. */
export interface Feed {
  /** It downloads by script: it calls `deck.arrived()`, and the page may read its audio. */
  isScripted?: boolean;
  /** Known from the source itself. */
  isLive?: boolean;
  /** HLS, which has a timeline even when it is live. */
  isSegmented?: boolean;
  /** The seconds between which it can be sought, if it is segmented and live. */
  window?(): [number, number] | undefined;
  isAtLiveEdge?(): boolean;
  mark?(seconds: number): unknown;
  /** A paused feed stops downloading. */
  pause?(): void;
  play?(): void;
  /** Connects again and appends to the same buffer. Resolves when that try has failed. */
  reconnect?(signal: AbortSignal, timeout: number): Promise<void>;
  /** No more data will come: the element should end when its buffer does. */
  finish?(): void;
}

export type OpenFeed = (deck: Deck) => Feed | Promise<Feed>;
