import { CodedError } from '../../formats/failure-reason';
import { onAbort } from '../../utils/async';
import { readBody, request, throwUnreachable } from '../network';
import { unsupported } from '../reasons';
import type { Source, SourceContext } from '../source';

/** `<audio>` cannot send headers, so the whole file is fetched first. Gives its object URL. */
export async function fetchFile(context: SourceContext): Promise<string> {
  const { url, options } = context.request;
  const response = await request(url, options.xhr, context.signal);
  if (options.live || response.headers.has('icy-name')) {
    throw new CodedError(
      unsupported(
        'A live stream that needs headers plays only as HLS or through the Icecast connection',
      ),
    );
  }
  const parts: BlobPart[] = [];
  try {
    for await (const chunk of readBody(response)) {
      parts.push(chunk);
      context.arrived();
    }
  } catch (cause) {
    throwUnreachable(cause);
  }
  const type = /^(audio|video)\/.*/.exec(response.headers.get('content-type') ?? '')?.[0];
  const objectUrl = URL.createObjectURL(new Blob(parts, { type }));
  onAbort(context.signal, () => URL.revokeObjectURL(objectUrl));
  context.signal.throwIfAborted();
  return objectUrl;
}

export async function open(context: SourceContext): Promise<Source> {
  context.element.src = await fetchFile(context);
  return {};
}
