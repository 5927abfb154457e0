import { onAbort } from '../../utils/async';
import { readBody, request } from '../../network';
import type { Deck } from '../deck';
import type { Feed } from '../feed';

/** `<audio>` cannot send headers, so the whole file is fetched first. Gives its object URL. */
export async function fetchFile(deck: Deck): Promise<string> {
  const { url, options } = deck.order.sound;
  const response = await request(url, options.xhr, deck.signal);
  if (options.live || response.headers.has('icy-name')) {
    throw new Error(
      'A live stream that needs headers plays only as HLS or through the Icecast connection',
    );
  }
  const parts: BlobPart[] = [];
  for await (const chunk of readBody(response)) {
    parts.push(chunk);
    deck.arrived();
  }
  const type = /^(audio|video)\/.*/.exec(response.headers.get('content-type') ?? '')?.[0];
  const source = URL.createObjectURL(new Blob(parts, { type }));
  onAbort(deck.signal, () => URL.revokeObjectURL(source));
  deck.signal.throwIfAborted();
  return source;
}

export async function open(deck: Deck): Promise<Feed> {
  deck.load(await fetchFile(deck));
  return {};
}
