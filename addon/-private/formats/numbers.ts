/** A number, or a string that spells one, as a form gives it. Anything else is `undefined`. */
export function toNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return typeof number === 'number' && !Number.isNaN(number) ? number : undefined;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** `part` as a percentage of `whole`; 0 when the whole is unknown or endless. */
export function percentage(part: number | undefined, whole: number | undefined): number {
  return part && whole ? clamp((100 * part) / whole, 0, 100) || 0 : 0;
}

/** A start outside the audio is a start at 0, so that a link past the end does not finish a file. */
export function startWithin(start: number, duration: number | undefined): number {
  return start >= 0 && start < (duration || Infinity) ? start : 0;
}
