import type { Parsed, Span } from './types';

/** How many earlier spans may still be running under a later one, as when people talk at once. */
const MOST_OVERLAPS = 16;

/** The index of the last span that has started by then, or -1. */
export function lastStarted(spans: readonly Pick<Span, 'start'>[], position: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (spans[middle]!.start <= position) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The span being heard then. Of several, the one that started last. */
export function spanAt<Entry extends Span>(
  spans: readonly Entry[],
  position: number,
): Entry | undefined {
  const after = lastStarted(spans, position) + 1;
  return spans
    .slice(Math.max(0, after - MOST_OVERLAPS), after)
    .reverse()
    .find(({ end }) => position < end);
}

/** Positions are whole milliseconds, so a seek to a start between two would land before it. */
function rounded<Entry extends Span>(span: Entry): Entry {
  return { ...span, start: Math.round(span.start), end: Math.round(span.end) };
}

/** Rounds and sorts them, and ends each one that has no usable `end` where a later one starts. */
export function inOrder<Entry extends Span>(spans: Entry[]): Entry[] {
  const sorted = spans.map(rounded).sort((a, b) => a.start - b.start);
  return sorted.map((span) => {
    if (span.end > span.start) return span;
    return { ...span, end: sorted[lastStarted(sorted, span.start) + 1]?.start ?? Infinity };
  });
}

/** One bad entry costs only itself, but a file with nothing else in it is an error. */
export function outcome<Entry extends Span>(entries: Entry[], fault?: string): Parsed<Entry> {
  if (fault && !entries.length) throw new Error(fault);
  return { entries: inOrder(entries), fault };
}
