/** Milliseconds as `03:07` or `1:02:03`; `∞` for a stream and `--:--` for no time at all. */
export function clockTime(ms: number | undefined): string {
  if (ms === undefined || Number.isNaN(ms)) return '--:--';
  if (ms === Infinity) return '∞';
  const seconds = Math.floor(Math.max(0, ms) / 1000);
  const hours = Math.floor(seconds / 3600);
  const pad = (value: number): string => String(value % 60).padStart(2, '0');
  return `${hours ? `${hours}:` : ''}${pad(Math.floor(seconds / 60))}:${pad(seconds)}`;
}
