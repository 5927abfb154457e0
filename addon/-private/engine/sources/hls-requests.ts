import type { ErrorData, HlsConfig } from 'hls.js';
import { UNSUPPORTED } from '../../formats/error-text';
import type { FailureReason } from '../../formats/failure-reason';
import { fetchableUrl } from '../network';
import { httpReason, REQUEST_TIMED_OUT, unreachable, unsupported } from '../reasons';
import type { MediaRequest, SourceContext } from '../source';
import type { XhrOptions } from '../types';

const withoutQuery = (url: string): string => url.split(/[?#]/, 1)[0]!;

export interface HlsRequest {
  url: string;
  xhr: XhrOptions;
}

export class HlsRequests {
  readonly #context: SourceContext;
  readonly #firstUrl: string;

  constructor(context: SourceContext) {
    this.#context = context;
    this.#firstUrl = context.request.url.split('#', 1)[0]!;
  }

  /** The URL and options with which to fetch what hls.js asks for. */
  resolve(url: string): HlsRequest {
    const { url: newest, options }: MediaRequest = this.#context.request;
    const { manifestOnly, method, ...xhr } = options.xhr ?? {};
    if (url.split('#', 1)[0] === this.#firstUrl)
      return { url: fetchableUrl(newest), xhr: { ...xhr, method } };
    // hls.js adds parameters of its own to a low-latency playlist.
    const isGiven = withoutQuery(url) === withoutQuery(newest) && url.includes('_HLS_');
    return { url: fetchableUrl(url), xhr: manifestOnly && !isGiven ? {} : xhr };
  }

  /** With `progressive: true`, hls.js calls `fetchSetup` in place of `xhrSetup`. */
  hooks(config?: Partial<HlsConfig>): Partial<HlsConfig> {
    return {
      xhrSetup: (request, wanted, ...rest) => {
        const { url, xhr } = this.resolve(wanted);
        // Only segments count as progress, since a stuck playlist still responds.
        request.addEventListener('progress', () => {
          if (request.responseType === 'arraybuffer' && request.status < 400)
            this.#context.arrived();
        });
        request.open(xhr.method ?? 'GET', url);
        request.withCredentials = !!xhr.withCredentials;
        for (const [name, value] of Object.entries(xhr.headers ?? {}))
          request.setRequestHeader(name, value);
        return config?.xhrSetup?.(request, url, ...rest);
      },
      fetchSetup: (loading, init: RequestInit) => {
        const { url, xhr } = this.resolve(loading.url);
        const headers = new Headers(init.headers);
        for (const [name, value] of Object.entries(xhr.headers ?? {})) headers.set(name, value);
        const credentials = xhr.withCredentials ? 'include' : init.credentials;
        const ours = { ...init, headers, credentials, method: xhr.method ?? init.method };
        return config?.fetchSetup?.({ ...loading, url }, ours) ?? new Request(url, ours);
      },
    };
  }
}

export function explain({ response, type, details, error }: ErrorData): FailureReason {
  if (response?.code && response.code >= 400) return httpReason(response.code);
  if (/timeout/i.test(details)) return REQUEST_TIMED_OUT;
  const isFormat = /parsing|empty/i.test(details) || !/network/i.test(type);
  return isFormat ? unsupported(`${UNSUPPORTED}: ${error.message}`) : unreachable();
}
