import type { Identifier, Metadata } from '../../index';

export const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

export const bylineOf = (...parts: unknown[]): string =>
  parts.map(textOf).filter(Boolean).join(' · ');

/** The title, or else the file name. */
export function nameOf(identifier: Identifier, { title }: Metadata): string {
  return textOf(title) || fileNameOf(firstUrlOf(identifier));
}

/** Returns `''` for a function or a promise. */
export function firstUrlOf(identifier: Identifier): string {
  const [first] = [identifier].flat() as unknown[];
  return textOf(first) || textOf((first as { url?: unknown } | undefined)?.url);
}

function fileNameOf(url: string): string {
  if (/^(data|blob):/.test(url)) return '';
  const name =
    url
      .replace(/[?#].*/, '')
      .split('/')
      .filter(Boolean)
      .at(-1) ?? '';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
