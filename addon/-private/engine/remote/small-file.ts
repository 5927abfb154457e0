import { joinBytes } from '../../formats/bytes';
import { MAX_DOCUMENT_BYTES, TOO_LARGE } from '../../formats/timed-text/document';
import { environment } from '../environment';
import { request } from '../network';
import type { XhrOptions } from '../types';
import { withIdleTimeout } from './idle-timeout';
import { bodyOf } from './remote-file';

export interface SmallFile {
  bytes: Uint8Array<ArrayBuffer>;
  type: string;
  /** The final URL, after any redirects. */
  base: string;
}

/** Fetches chapters, a transcript or a picture. No ranges, since hosts compress text. */
export async function readSmallFile(
  url: string,
  xhr: XhrOptions | undefined,
  idleTimeout: number,
  signal: AbortSignal,
): Promise<SmallFile> {
  let type = '';
  let base = url;
  async function* read(readSignal: AbortSignal): AsyncGenerator<Uint8Array<ArrayBuffer>> {
    const response = await request(
      url,
      { ...xhr, method: 'GET' },
      readSignal,
      environment.fetchText,
    );
    if (Number(response.headers.get('content-length')) > MAX_DOCUMENT_BYTES)
      throw new Error(TOO_LARGE);
    type = response.headers.get('content-type') ?? '';
    base = response.url || url;
    yield* bodyOf(response);
  }

  const chunks = [];
  let size = 0;
  for await (const chunk of withIdleTimeout(idleTimeout, signal, read)) {
    if ((size += chunk.length) > MAX_DOCUMENT_BYTES) throw new Error(TOO_LARGE);
    chunks.push(chunk);
  }
  return { bytes: joinBytes(chunks), type, base };
}
