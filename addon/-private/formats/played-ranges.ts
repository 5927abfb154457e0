export type Range = readonly [from: number, to: number];

/** Adds a range, merged with any that it touches. */
export function withRange(ranges: readonly Range[], [from, to]: Range): Range[] {
  const touches = ([start, end]: Range): boolean => start <= to && end >= from;
  const touching = ranges.filter(touches).flat();
  const joined: Range = [Math.min(from, ...touching), Math.max(to, ...touching)];
  return [...ranges.filter((range) => !touches(range)), joined];
}

export function lengthOf(ranges: readonly Range[]): number {
  return ranges.reduce((sum, [from, to]) => sum + to - from, 0);
}
