import { CodedError } from '../../formats/failure-reason';
import { unreachable } from '../reasons';

/**
 * Identifies one version of a file: a podcast's host may insert other adverts for each request. It
 * is plain JSON, so that a download can resume after a reload.
 */
export interface FileVersion {
  /** In bytes. Missing until a response has stated it, or the end has been read. */
  size?: number;
  etag?: string;
  lastModified?: string;
  redirect?: { from: string; to: string };
}

/** The host now serves another version. None of its bytes has been yielded. */
export class FileChangedError extends CodedError {
  /** The new version's size, if its response stated it. */
  readonly size: number | undefined;

  constructor(size?: number) {
    super(unreachable('The file has changed on its host'));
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

/** The file offsets between which a response's body lies, by its headers. */
export function extentOf(response: Response, asked: number): { start: number; end?: number } {
  const start = response.status === 206 ? (contentRange(response).start ?? asked) : 0;
  const length = numberIn(response.headers.get('content-length'));
  return { start, end: length === undefined ? undefined : start + length };
}

/** The version that a response states. A 206's length is no size: a host may send less. */
export function versionOf(response: Response): FileVersion {
  const { headers, status } = response;
  return {
    size: status === 206 ? contentRange(response).size : numberIn(headers.get('content-length')),
    etag: headers.get('etag') ?? undefined,
    lastModified: headers.get('last-modified') ?? undefined,
  };
}

/** Whether both versions have one of these fields, with different values. */
export function differ(
  one: FileVersion,
  other: FileVersion,
  fields: readonly (keyof FileVersion)[],
): boolean {
  return fields.some(
    (field) =>
      one[field] !== undefined && other[field] !== undefined && one[field] !== other[field],
  );
}
