/** The names of query parameters that do not make a different sound, or `true` for all. */
export type IgnoredParams = boolean | readonly string[];

/** A name such as `episode:é`, text that is no URL, or one with no base is only trimmed. */
export function absoluteUrl(url: string, base: string | undefined): string {
  const text = url.trim();
  if (isBareName(text) && !text.includes('://')) return text;
  try {
    return base ? new URL(text, base).href : text;
  } catch {
    return text;
  }
}

/** The absolute URL, if it is `http(s)`. Any other kind could run script or read the device. */
export function httpUrl(text: string, base?: string): string | undefined {
  try {
    const { href, protocol } = new URL(text, base);
    return text && /^https?:$/.test(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}

/** Whether the URL is of a scheme that browsers do not fetch, as `episode:42` is. */
export function isBareName(url: string): boolean {
  return /^(?!(https?|blob|data|file):)[a-z][a-z\d+.-]*:/i.test(url);
}

/** Two absolute URLs name the same sound when their keys are equal. */
export function urlKey(url: string, ignored: IgnoredParams = false): string {
  const address = url.split('#', 1)[0]!;
  const queryAt = address.indexOf('?');
  if (!ignored || queryAt < 0 || address.startsWith('data:')) return address;

  const counts = (pair: string): boolean =>
    ignored !== true && !ignored.includes(pair.split('=', 1)[0]!);
  const pairs = address.slice(queryAt + 1).split('&');
  const query = pairs.filter(counts).join('&');
  return address.slice(0, queryAt) + (query && `?${query}`);
}

/** The scheme, host and port of an absolute URL; `''` for one that has no host. */
export function originOf(url: string): string {
  return /^\w+:\/\/[^/?#]*/.exec(url)?.[0] ?? '';
}

/** Upgrades `http:` to `https:` on a secure `page` (a URL or protocol). Loopback is exempt. */
export function upgraded(url: string, page = ''): string {
  if (!page.startsWith('https:')) return url;
  return url.replace(/^http:(?=\/\/(?!(localhost|127\.0\.0\.1)[:/]))/, 'https:');
}
