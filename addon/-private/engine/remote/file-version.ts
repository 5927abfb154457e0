/**
 * Which copy of a file is being read: a podcast's host may stitch other adverts into each.
 * It is plain JSON, so that a read can go on after a reload.
 */
export interface FileVersion {
  /** In bytes. It is missing until an answer has stated it, or the end has been read. */
  size?: number;
  etag?: string;
  lastModified?: string;
  redirect?: { from: string; to: string };
}

/** The host now has other bytes at this URL. None of them has been given. */
export class FileChangedError extends Error {
  /** That of the new copy, if its answer stated it. */
  readonly size: number | undefined;

  constructor(size?: number) {
    super('The file has changed on its host');
    this.size = size;
  }
}

function numberIn(text: string | null | undefined): number | undefined {
  return text && /^\d+$/.test(text) ? Number(text) : undefined;
}

/** Another origin's `Content-Range` is hidden, unless its host exposes it. */
function contentRange({ headers }: Response): { start?: number; size?: number } {
  const [, start, size] = /(\d+)-\d+\/(\d+)?/.exec(headers.get('content-range') ?? '') ?? [];
  return { start: numberIn(start), size: numberIn(size) };
}

/** The offsets in the file between which an answer's body lies, as its headers have it. */
export function extentOf(response: Response, asked: number): { start: number; end?: number } {
  const start = response.status === 206 ? (contentRange(response).start ?? asked) : 0;
  const length = numberIn(response.headers.get('content-length'));
  return { start, end: length === undefined ? undefined : start + length };
}

/** What an answer says of its copy. The length of a range is no size: a host may send less. */
export function versionOf(response: Response): FileVersion {
  const { headers, status } = response;
  return {
    size: status === 206 ? contentRange(response).size : numberIn(headers.get('content-length')),
    etag: headers.get('etag') ?? undefined,
    lastModified: headers.get('last-modified') ?? undefined,
  };
}

/** Whether both give one of these facts, and differ in it. */
export function disagree(
  one: FileVersion,
  other: FileVersion,
  facts: readonly (keyof FileVersion)[],
): boolean {
  return facts.some(
    (fact) => one[fact] !== undefined && other[fact] !== undefined && one[fact] !== other[fact],
  );
}
