import { httpUrl } from '../url-key';

const TIME = /^(?:(?:(\d{1,4}):)?(\d{1,5}):(?=\d\d?(?:\D|$)))?(\d+)(?:[.,:](\d+))?$/;

/** Seconds, as a number or as `62.5`, `1:02,5` or `00:01:02.500`, in milliseconds. Else `NaN`. */
export function parseTime(value: unknown): number {
  if (typeof value === 'number') return value >= 0 ? value * 1000 : NaN;
  const text = typeof value === 'string' ? value.replace(/\s/g, '') : '';
  const [match, hours = 0, minutes, seconds, fraction = 0] = TIME.exec(text) ?? [];
  const isMalformedClock = minutes === undefined && text.includes(':');
  if (!match || isMalformedClock) return NaN;
  const whole = Number(hours) * 3600 + Number(minutes ?? 0) * 60 + Number(seconds);
  return (whole + Number(`0.${fraction}`)) * 1000;
}

export function plainText(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
}

export function webAddress(value: unknown, base?: string): string | undefined {
  if (typeof value !== 'string') return undefined;
  return httpUrl(value.trim().replace(/^www\./, 'https://$&'), base);
}

export function quoted(value: unknown): string {
  const text = JSON.stringify(value) ?? 'missing';
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}
