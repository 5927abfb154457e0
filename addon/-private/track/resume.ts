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
