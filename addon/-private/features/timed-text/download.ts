import { environment } from '../../engine/environment';
import { readBody, request, statusText } from '../../engine/network';
import type { XhrOptions } from '../../engine/types';
import { errorText } from '../../formats/error-text';
import { joinBytes } from '../../formats/text';
import type { ReadRange } from '../../formats/timed-text/byte-window';
import { decodeDocument, MOST_BYTES, TOO_LARGE } from '../../formats/timed-text/document';
import { deadline } from '../../track/deadline';
import { childOf } from '../../utils/async';

const PATIENCE = 30_000;
const PAST_THE_END = statusText(416);

interface Download {
  bytes: Uint8Array;
  response: Response;
}

/** At most as many bytes as `limitOf` allows. A host that stays silent for 30 s is given up. */
async function download(
  open: (signal: AbortSignal) => Promise<Response>,
  parent: AbortSignal,
  limitOf: (response: Response) => number,
): Promise<Download> {
  const life = childOf(parent);
  let timer: AbortController | undefined;
  const wait = (): void => {
    timer?.abort();
    timer = childOf(life.signal);
    deadline(
      PATIENCE,
      timer.signal,
      () => environment.isHidden(),
      () => life.abort(),
    );
  };
  try {
    wait();
    const response = await open(life.signal);
    const limit = limitOf(response);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of readBody(response)) {
      chunks.push(chunk);
      if ((size += chunk.length) >= limit) break;
      wait();
    }
    return { bytes: joinBytes(chunks).subarray(0, limit), response };
  } catch (cause) {
    if (life.signal.aborted) throw new Error('The request timed out', { cause });
    if (!environment.isOnline()) throw new Error('The browser is offline', { cause });
    throw cause instanceof TypeError ? new Error('The download was cut off', { cause }) : cause;
  } finally {
    life.abort();
  }
}

/** A text file, and the address that it came from after any redirects. */
export async function downloadText(
  url: string,
  xhr: XhrOptions | undefined,
  signal: AbortSignal,
): Promise<{ text: string; base: string }> {
  const { bytes, response } = await download(
    (life) => request(url, { ...xhr, method: 'GET' }, life, environment.fetchText),
    signal,
    ({ headers }) => {
      if (Number(headers.get('Content-Length')) > MOST_BYTES) throw new Error(TOO_LARGE);
      return MOST_BYTES + 1;
    },
  );
  if (bytes.length > MOST_BYTES) throw new Error(TOO_LARGE);
  return { text: decodeDocument(bytes), base: response.url || url };
}

/** A host that ignores ranges is read from its start, for as long as that stays under 10 MB in all. */
export function rangeReader(
  url: string,
  xhr: XhrOptions | undefined,
  signal: AbortSignal,
): ReadRange {
  let wasted = 0;
  return async (offset, length) => {
    const headers = { ...xhr?.headers, Range: `bytes=${offset}-${offset + length - 1}` };
    const skipped = ({ status }: Response): number => (status === 206 ? 0 : offset);
    try {
      const { bytes, response } = await download(
        (life) => request(url, { ...xhr, headers }, life),
        signal,
        (answer) => {
          if ((wasted += skipped(answer)) > MOST_BYTES)
            throw new Error('They are far into the file, and its host does not serve ranges');
          return skipped(answer) + length;
        },
      );
      return bytes.subarray(skipped(response));
    } catch (error) {
      if (errorText(error) === PAST_THE_END) return new Uint8Array();
      throw error;
    }
  };
}
