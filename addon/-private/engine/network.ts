import { errorText } from '../formats/error-text';
import { CodedError, type FailureReason } from '../formats/failure-reason';
import { originOf, upgraded } from '../formats/url-key';
import { ignore } from '../utils/async';
import { environment } from './environment';
import { httpReason, unreachable } from './reasons';
import type { XhrOptions } from './types';

/** A host answers with these to an address or a token that has expired. */
const REFUSALS = [401, 403, 404, 410];

export const isRefusal = (status: number | undefined): boolean => REFUSALS.includes(status!);

/**
 * A refusal that comes without CORS headers, as from most CDNs, looks like a dead host. The text
 * counts too, since an app's test may script a refusal by that alone.
 */
export const mayBeRefusal = ({ error, status }: Partial<FailureReason>): boolean =>
  isRefusal(status) ||
  [unreachable(), ...REFUSALS.map(httpReason)].some((refusal) => refusal.error === error);

export class HttpError extends CodedError {
  declare readonly status: number;

  constructor(status: number) {
    super(httpReason(status));
  }
}

/** `fetch` rejected. A browser does not say whether the network or CORS was the cause. */
export class UnreachableError extends CodedError {
  constructor(options?: ErrorOptions) {
    super(unreachable(), options);
  }
}

/** For a script or a response's body that did not arrive. The browser's own text is kept. */
export function throwUnreachable(cause: unknown): never {
  throw new CodedError(unreachable(errorText(cause)), { cause });
}

export interface RequestOptions extends XhrOptions {
  /** Off by default: Chromium's cache makes a second request for a URL wait for the first. */
  usesCache?: boolean;
}

/** An https: page upgrades an http: URL for `<audio>`, and blocks it for a script. */
export function fetchableUrl(url: string): string {
  return upgraded(url, environment.baseUrl());
}

/** Whether the app's headers and cookies for `from` may also be sent to `to`. */
export function mayFollow(xhr: XhrOptions | undefined, from: string, to: string): boolean {
  return !xhr?.manifestOnly && originOf(from) === originOf(to);
}

/** `fetch` with an app's `xhr` options. Rejects with a readable error unless it gets a 2xx. */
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
