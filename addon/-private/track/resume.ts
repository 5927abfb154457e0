/** How a track came to its position, which decides where it starts from there. */
export type Resume =
  /** By a load, an end or a stop. The listener has no place in it, unless one is saved. */
  | { kind: 'cued' }
  /** By a seek or a `position`, or it is playing. */
  | { kind: 'exact' }
  /** By a pause. `at` is in epoch milliseconds, since a page's own clock stops in sleep. */
  | { kind: 'paused'; at: number };

export const CUED: Resume = { kind: 'cued' };
export const EXACT: Resume = { kind: 'exact' };

/** A seek of a sound that has not loaded. It holds until that sound plays, seeks or is removed. */
export interface EarlySeek {
  /** The keys of the records that hold it. */
  readonly keys: readonly (string | object)[];
  readonly urls: readonly string[];
  readonly position: number;
  /** Where a play starts: at `position`, or at 0 after a seek to the very end. */
  readonly start: number;
  /** The time of a link that the listener had opened before. */
  readonly link: number | undefined;
  /** The values of the option `position` that it wins over. */
  readonly overrides: readonly number[];
  /** The saved place just after the seek. Another tab or the app may save a newer one. */
  readonly savedPosition: number | undefined;
}
