import type { MediaRequest, Source, SourceContext } from '../source';

let reloads = 0;

/** The URL for an element. Browsers replay a live URL from their cache unless it differs. */
export function sourceUrl({ request: { url, options }, isReload }: SourceContext): string {
  // A fragment is never sent, so signed URLs stay valid.
  return (isReload || options.live) && /^https?:[^#]*$/.test(url) ? `${url}#${++reloads}` : url;
}

/** `<audio>` can send no headers, and only a GET. */
export function needsScript({ options }: MediaRequest): boolean {
  const { headers = {}, method = 'GET' } = options.xhr ?? {};
  return Object.keys(headers).length > 0 || method.toUpperCase() !== 'GET';
}

export function openPlain(context: SourceContext): Source {
  context.element.src = sourceUrl(context);
  return {};
}
