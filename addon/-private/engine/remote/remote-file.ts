import { joinBytes, sameBytes } from '../../formats/bytes';
import { CodedError, reasonOf } from '../../formats/failure-reason';
import { ignore } from '../../utils/async';
import type { Environment } from '../environment';
import { HttpError, mayBeRefusal, readBody, request } from '../network';
import { unreachable, unsupported } from '../reasons';
import { renewForRetry, type Renewable } from '../renewal';
import type { SourceOptions } from '../types';
import { differ, extentOf, FileChangedError, versionOf, type FileVersion } from './file-version';

/** A resumed read requests this many earlier bytes again, to check that they match. */
export const OVERLAP = 2048;
/** A browser may copy a whole response into memory, however slowly it is read. */
const MAX_BLOB_RANGE = 4 * 2 ** 20;
/** A redirect's target is dropped after this many requests without a response. */
const MAX_REDIRECT_FAILURES = 2;
const RANGE_NOT_SATISFIABLE = 416;

/** Read again for each request, so that the newest token and signature are used. */
export interface FileAddress extends Renewable {
  readonly url: string;
  readonly options: Pick<SourceOptions, 'xhr' | 'repeats'>;
}

export interface RemoteFileOptions {
  /** The version of which the caller already has a part. */
  version?: FileVersion;
  /** Compare versions by size and bytes alone, since a CDN's servers can differ in the rest. */
  ignoreValidators?: boolean;
  send?: Environment['fetch'];
}

export interface ReadOptions {
  /** The offset at which to stop. By default, the file's end. */
  to?: number;
  /** What the caller holds just before `from`. Its last `OVERLAP` bytes are checked. */
  before?: Uint8Array;
  usesCache?: boolean;
  /** Called with each response before its body is read. A throw ends the read. */
  onResponse?: (response: Response) => void;
  /** Called for bytes that a host without ranges sends before `from`. A throw ends the read. */
  onSkip?: (count: number) => void;
}

/** The host responded, but the body stopped short. */
export class CutOffError extends CodedError {
  constructor(options?: ErrorOptions) {
    super(unreachable('The download was cut off'), options);
  }
}

interface Cursor {
  at: number;
  /** The last bytes before `at`. */
  tail: Uint8Array;
}

export function tailOf(...parts: Uint8Array[]): Uint8Array {
  return joinBytes(parts.map((part) => part.subarray(-OVERLAP))).subarray(-OVERLAP);
}

/** Only whole numbers are valid, so the range is widened to them. Without `end`, it is open. */
export function byteRange(start: number, end = Infinity): string {
  return `bytes=${Math.floor(start)}-${end < Infinity ? Math.ceil(end) - 1 : ''}`;
}

/** A response's chunks. Throws a `CutOffError` if the body breaks off. */
export async function* bodyOf(response: Response): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  try {
    yield* readBody(response);
  } catch (cause) {
    throw new CutOffError({ cause });
  }
}

/**
 * Yields a response's bytes after the cursor, and moves the cursor. Throws if the overlap differs.
 * Returns the offset that the response reached.
 */
async function* newBytesOf(
  response: Response,
  cursor: Cursor,
  { to = Infinity, onSkip }: ReadOptions,
  onAdvance: (at: number) => void,
): AsyncGenerator<Uint8Array<ArrayBuffer>, number> {
  const { at: newAt, tail: overlap } = cursor;
  const overlapAt = newAt - overlap.length;
  let offset = extentOf(response, overlapAt).start;
  for await (const chunk of bodyOf(response)) {
    const part = (start: number, end: number): Uint8Array<ArrayBuffer> =>
      chunk.subarray(Math.max(0, start - offset), Math.max(0, end - offset));
    if (offset < overlapAt) onSkip?.(part(0, overlapAt).length);
    const repeated = part(overlapAt, newAt);
    const expected = overlap.subarray(Math.max(0, offset - overlapAt)).subarray(0, repeated.length);
    if (!sameBytes(repeated, expected)) throw new FileChangedError(versionOf(response).size);

    const fresh = part(newAt, to);
    offset += chunk.length;
    if (!fresh.length) continue;
    cursor.at += fresh.length;
    cursor.tail = tailOf(cursor.tail, fresh);
    onAdvance(cursor.at);
    yield fresh;
    if (cursor.at >= to) break;
  }
  return offset;
}

/** Reads one version of a remote file. It buffers nothing, and retries no outage. */
export class RemoteFile {
  readonly #address: FileAddress;
  readonly #send: Environment['fetch'];
  readonly #fields: (keyof FileVersion)[];
  #version: FileVersion;
  #redirectFailures = 0;

  constructor(
    address: FileAddress,
    { version = {}, ignoreValidators, send }: RemoteFileOptions = {},
  ) {
    this.#address = address;
    this.#send = send;
    this.#fields = ignoreValidators ? ['size'] : ['size', 'etag', 'lastModified'];
    this.#version = version;
  }

  /** Replaced, and never mutated. */
  get version(): Readonly<FileVersion> {
    return this.#version;
  }

  /**
   * Yields the bytes from an offset up to `to` or the file's end, with more requests if the host
   * sends short ranges. Leaving the loop early closes the socket. Throws a `FileChangedError`, a
   * `CutOffError`, an `HttpError` or an `UnreachableError`.
   */
  async *read(
    from: number,
    signal: AbortSignal,
    options: ReadOptions = {},
  ): AsyncGenerator<Uint8Array<ArrayBuffer>> {
    const { to = Infinity, before = new Uint8Array() } = options;
    const cursor = { at: from, tail: tailOf(before) };
    while (cursor.at < Math.min(to, this.#version.size ?? Infinity)) {
      const reached = cursor.at;
      const response = await this.#requestFrom(cursor, signal, options);
      if (!response) return;
      try {
        this.#accept(response, cursor);
        options.onResponse?.(response);
      } catch (error) {
        response.body?.cancel().catch(ignore);
        throw error;
      }
      const reachedOffset = yield* newBytesOf(response, cursor, options, (at) => this.#reach(at));
      signal.throwIfAborted();
      if (cursor.at >= to) return;

      const mayHaveMore = response.status === 206 && cursor.at > reached;
      if (mayHaveMore) continue;
      if (cursor.at < (this.#version.size ?? 0)) throw new CutOffError();
      // A host with no length has ended its file before the bytes that are held already.
      if (reachedOffset < cursor.at) throw new FileChangedError();
      if (cursor.at > from || cursor.tail.length)
        this.#version = { ...this.#version, size: cursor.at };
      return;
    }
  }

  /** Drops a size that proves too small: a host that compresses states the compressed length. */
  #reach(offset: number): void {
    if (offset > (this.#version.size ?? Infinity))
      this.#version = { ...this.#version, size: undefined };
  }

  /** Resolves with nothing if the cursor is past the end of a file of unknown size. */
  async #requestFrom(
    { at, tail }: Cursor,
    signal: AbortSignal,
    { to = Infinity, usesCache }: ReadOptions,
  ): Promise<Response | undefined> {
    const start = at - tail.length;
    const end = this.#address.url.startsWith('blob:') ? Math.min(to, at + MAX_BLOB_RANGE) : to;
    const isOpen = end >= (this.#version.size ?? Infinity);
    const range = byteRange(start, isOpen ? undefined : end);
    // Few hosts expose Content-Range, but a response without a range states the size.
    const isWhole = start === 0 && isOpen;
    try {
      return await this.#withRenewal(signal, () =>
        this.#request(isWhole ? {} : { Range: range }, signal, usesCache),
      );
    } catch (error) {
      if (!(error instanceof HttpError) || error.status !== RANGE_NOT_SATISFIABLE) throw error;
      if (tail.length || this.#version.size) throw new FileChangedError();
      return undefined;
    }
  }

  /** Repeats a refused request once, if the app has a newer address or token. */
  async #withRenewal(signal: AbortSignal, ask: () => Promise<Response>): Promise<Response> {
    try {
      return await ask();
    } catch (error) {
      const isRefused = !signal.aborted && mayBeRefusal(reasonOf(error));
      if (isRefused && (await renewForRetry(this.#address))) return ask();
      throw error;
    }
  }

  /** A host may redirect each request to another version, so try the first target first. */
  async #request(
    range: Record<string, string>,
    signal: AbortSignal,
    usesCache?: boolean,
  ): Promise<Response> {
    const { url, options } = this.#address;
    const ask = (target: string, headers?: Record<string, string>): Promise<Response> =>
      request(
        target,
        { ...options.xhr, usesCache, headers: { ...headers, ...range } },
        signal,
        this.#send,
      );

    const { redirect } = this.#version;
    if (redirect?.from === url && this.#redirectFailures++ < MAX_REDIRECT_FAILURES) {
      // The app's headers go to no origin but that of its own URL.
      const isOwnOrigin = url.startsWith(`${new URL(redirect.to).origin}/`);
      try {
        const response = await ask(redirect.to, isOwnOrigin ? options.xhr?.headers : undefined);
        this.#redirectFailures = 0;
        return response;
      } catch {
        signal.throwIfAborted();
        this.#redirectFailures = 0;
      }
    }
    const response = await ask(url, options.xhr?.headers);
    this.#redirectFailures = 0;
    const target = response.redirected ? { from: url, to: response.url } : undefined;
    if (!differ(this.#version, versionOf(response), this.#fields)) {
      this.#version = { ...this.#version, redirect: target };
    }
    return response;
  }

  /** Throws unless the response's headers match this version, and records any new ones. */
  #accept(response: Response, { at, tail }: Cursor): void {
    const known = this.#version;
    const stated = versionOf(response);
    const { start, end } = extentOf(response, at - tail.length);
    const isOtherLength =
      known.size !== undefined && end !== undefined && (end > known.size || end <= at);
    if (isOtherLength || differ(known, stated, this.#fields)) {
      throw new FileChangedError(stated.size);
    }
    if (start > at - tail.length)
      throw new CodedError(unsupported('The host sent another range than was asked for'));
    this.#version = {
      ...known,
      size: known.size ?? stated.size,
      etag: known.etag ?? stated.etag,
      lastModified: known.lastModified ?? stated.lastModified,
    };
  }
}
