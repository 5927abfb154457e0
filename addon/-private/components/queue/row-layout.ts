// The arithmetic of a list that renders only some of its rows. Lengths are in pixels.
import { clamp } from '../../formats/numbers';

/** A row, and how far it is from the top of the whole list. */
export interface RowBox {
  index: number;
  top: number;
  height: number;
}

export interface RowLayout {
  /** The rendered rows, in order. The others share the gaps between them equally. */
  boxes: readonly RowBox[];
  count: number;
  height: number;
}

/** Indexes of rows. Both ends are included. */
export interface RowRange {
  first: number;
  last: number;
}

/** A list of at most this many rows is rendered whole. */
export const SHORT_LIST = 50;
/** Rows rendered beyond each end of the view. */
export const OVERSCAN = 8;
/** The window moves once fewer than this are left beyond an end. */
const MIN_OVERSCAN = 3;

/** The row at `y`, whether it is rendered or not. */
export function rowAt({ boxes, count, height }: RowLayout, y: number): RowBox {
  const at = clamp(y, 0, height - 1);
  const next = boxes.find((box) => at < box.top + box.height) ?? {
    index: count,
    top: height,
    height: 0,
  };
  const previous = boxes.filter((box) => box.index < next.index).at(-1);
  const first = previous ? previous.index + 1 : 0;
  // Offsets are rounded, so there may be a pixel between two neighbours.
  if (at >= next.top || first === next.index) return next.index < count ? next : previous!;

  const gapTop = previous ? previous.top + previous.height : 0;
  const each = (next.top - gapTop) / (next.index - first);
  const passed = Math.floor((at - gapTop) / each);
  return { index: first + passed, top: gapTop + passed * each, height: each };
}

/** The rows to render for those in view. It keeps `window` while that will do. */
export function windowFor(inView: RowRange, count: number, window?: RowRange): RowRange {
  if (count <= SHORT_LIST) return { first: 0, last: count - 1 };
  const widened = (by: number): RowRange => ({
    first: Math.max(0, clamp(inView.first, 0, count - 1) - by),
    last: Math.min(count - 1, clamp(inView.last, 0, count - 1) + by),
  });
  const [least, most] = [widened(MIN_OVERSCAN), widened(2 * OVERSCAN)];
  const holds = (outer: RowRange, inner: RowRange): boolean =>
    outer.first <= inner.first && inner.last <= outer.last;
  return window && holds(window, least) && holds(most, window) ? window : widened(OVERSCAN);
}

export const indexesIn = ({ first, last }: RowRange): number[] =>
  Array.from({ length: last - first + 1 }, (_, n) => first + n);

/** Adds each pinned row and its neighbours, which Tab must be able to reach. In order. */
export function withPinned(
  indexes: readonly number[],
  pinned: readonly number[],
  count: number,
): number[] {
  const around = pinned.flatMap((index) => (index < 0 ? [] : [index - 1, index, index + 1]));
  return [...new Set([...indexes, ...around])]
    .filter((index) => index >= 0 && index < count)
    .sort((a, b) => a - b);
}

/**
 * One render's step from `rendered` to `wanted`. When `{{#each}}` drops two adjacent rows it takes
 * out and inserts those after them, which blurs them. So ahead of `pinned`, every second row waits.
 */
export function stepTowards(
  rendered: readonly number[],
  wanted: readonly number[],
  pinned: number,
): number[] {
  const waiting: number[] = [];
  let followsDropped = false;
  for (const index of rendered) {
    const isStale = index < pinned && !wanted.includes(index);
    if (isStale && followsDropped) waiting.push(index);
    followsDropped = isStale && !followsDropped;
  }
  return [...wanted, ...waiting].sort((a, b) => a - b);
}

/**
 * A row just above `index` that an edit has left beside an old neighbour, with its indexes before
 * and after. The view follows that row, and so never follows one that was moved.
 */
export function steadyRow<Item>(
  before: readonly Item[],
  after: readonly Item[],
  index: number,
): { from: number; to: number } | undefined {
  for (let from = index - 1; from >= Math.max(0, index - MIN_OVERSCAN); from--) {
    const to = after.indexOf(before[from]!);
    const hasNeighbour = [-1, 1].some((side) => after[to + side] === before[from + side]);
    if (to >= 0 && hasNeighbour) return { from, to };
  }
  return undefined;
}
