/** The ratio of powers that is so many decibels. For a level in dBFS, that is its mean square. */
export function powerOf(decibels: number): number {
  return 10 ** (decibels / 10);
}
