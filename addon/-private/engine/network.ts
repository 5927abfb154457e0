import { originOf, upgraded } from '../formats/url-key';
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

/** The request had no answer that the page may see. A browser does not say why. */
export class UnreachableError extends Error {
  constructor(options?: ErrorOptions) {
    super(UNREACHABLE, options);
  }
}

export interface RequestOptions extends XhrOptions {
  /** Chromium makes a second request for a URL wait until the first is done with the cache, so this is off by default. */
  usesCache?: boolean;
}

/** An https: page upgrades an http: URL for `<audio>`, and blocks it for a script. */
export function fetchableUrl(url: string): string {
  return upgraded(url, environment.baseUrl());
}

/** Whether the headers and cookies that an app gave for one URL may go to another that comes with it. */
export function mayFollow(xhr: XhrOptions | undefined, from: string, to: string): boolean {
  return !xhr?.manifestOnly && originOf(from) === originOf(to);
}

/** `fetch` with an app's `xhr` options. It rejects, with the cause in words, unless the answer is good. */
export async function request(
  url: string,
  options: RequestOptions = {},
  signal: AbortSignal,
  send = environment.fetch,
): Promise<Response> {
  const { method, headers, withCredentials, usesCache } = options;
  const credentials = withCredentials ? 'include' : 'same-origin';
  const cache = usesCache ? 'default' : 'no-store';
  const init = { method, headers, credentials, signal, cache } as const;
  const response = await send?.(fetchableUrl(url), init).catch((cause) => {
    throw new UnreachableError({ cause });
  });
  if (response?.ok) return response;
  response?.body?.cancel().catch(ignore);
  throw response ? new HttpError(response.status) : new UnreachableError();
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
