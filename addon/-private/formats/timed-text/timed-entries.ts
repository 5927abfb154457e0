import type { Parsed, TimedEntry } from './types';

/** How many earlier entries may overlap a later one, as when people talk at once. */
const MAX_OVERLAPS = 16;

/** The index of the last entry that has started by then, or -1. */
export function lastStarted(
  entries: readonly Pick<TimedEntry, 'start'>[],
  position: number,
): number {
  let low = 0;
  let high = entries.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (entries[middle]!.start <= position) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** If several entries hold the position, the one that started last. */
export function entryAt<Entry extends TimedEntry>(
  entries: readonly Entry[],
  position: number,
): Entry | undefined {
  const after = lastStarted(entries, position) + 1;
  const recent = entries.slice(Math.max(0, after - MAX_OVERLAPS), after);
  return recent.reverse().find(({ end }) => position < end);
}

/** Rounds and sorts entries, and ends each one that has no usable `end` where the next starts. */
export function inOrder<Entry extends TimedEntry>(entries: Entry[]): Entry[] {
  // Positions are whole milliseconds, so a seek to a fractional start would land before it.
  const sorted = entries
    .map((entry) => ({ ...entry, start: Math.round(entry.start), end: Math.round(entry.end) }))
    .sort((a, b) => a.start - b.start);
  return sorted.map((entry) => {
    if (entry.end > entry.start) return entry;
    return { ...entry, end: sorted[lastStarted(sorted, entry.start) + 1]?.start ?? Infinity };
  });
}

/** Bad entries are dropped, but a file with no good entry is an error. */
export function outcome<Entry extends TimedEntry>(entries: Entry[], fault?: string): Parsed<Entry> {
  if (fault && !entries.length) throw new Error(fault);
  return { entries: inOrder(entries), fault };
}
