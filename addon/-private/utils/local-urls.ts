const originals = new Map<string, string>();

/** A `blob:` URL for the stored copy of the file at `original`. */
export function createLocalUrl(blob: Blob, original: string): string {
  const url = URL.createObjectURL(blob);
  originals.set(url, original);
  return url;
}

/** The same for an SVG. It may hold script, which under a `blob:` URL would have the page's origin. */
export function createSvgUrl(svg: string, original: string): string {
  const url = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  originals.set(url, original);
  return url;
}

export function revokeLocalUrl(url: string): void {
  originals.delete(url);
  URL.revokeObjectURL(url);
}

/** The URL that a stored copy stands for. A `blob:` URL means nothing beyond this page. */
export function originalUrl(url: string): string {
  return originals.get(url) ?? url;
}
