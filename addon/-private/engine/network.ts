import { originOf } from '../formats/url-key';
import { ignore } from '../utils/async';
import { environment } from './environment';
import type { XhrOptions } from './types';

export const UNREACHABLE = 'The host could not be reached, or does not allow CORS';

export const statusText = (status: number): string => `The server answered HTTP ${status}`;

/** The host has answered, with a status that is not a success. */
export class HttpError extends Error {
  readonly status: number;

  constructor(status: number) {
    super(statusText(status));
    this.status = status;
  }
}

/** Whether the headers and cookies that an app gave for one URL may go to another that comes with it. */
export function mayFollow(xhr: XhrOptions | undefined, from: string, to: string): boolean {
  return !xhr?.manifestOnly && originOf(from) === originOf(to);
}

/** `fetch` with an app's `xhr` options. It rejects, with the cause in words, unless the answer is good. */
export async function request(
  url: string,
  xhr: XhrOptions = {},
  signal: AbortSignal,
  send = environment.fetch,
): Promise<Response> {
  const { method, headers, withCredentials } = xhr;
  const credentials = withCredentials ? 'include' : 'same-origin';
  // Chromium makes a second request for a URL wait until the first has finished with the cache.
  const init = { method, headers, credentials, signal, cache: 'no-store' } as const;
  const response = await send?.(url, init).catch((cause) => {
    throw new Error(UNREACHABLE, { cause });
  });
  if (response?.ok) return response;
  response?.body?.cancel().catch(ignore);
  throw response ? new HttpError(response.status) : new Error(UNREACHABLE);
}

/** A response's chunks. Leaving the loop early closes its socket. */
export async function* readBody(response: Response): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const reader = response.body?.getReader();
  try {
    for (let step; (step = await reader?.read()) && !step.done;) yield step.value;
  } finally {
    reader?.cancel().catch(ignore);
  }
}
