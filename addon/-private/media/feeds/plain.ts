import type { Deck } from '../deck';
import type { Feed } from '../feed';

let reloads = 0;

/** The URL for a deck's element. Browsers replay a live URL from their cache unless it differs. */
export function sourceOf({ order }: Deck): string {
  const { url, isReady, options } = order.sound;
  // A fragment is never sent, so signed URLs stay valid.
  return (isReady || options.live) && /^https?:[^#]*$/.test(url) ? `${url}#${++reloads}` : url;
}

export function needsScript({ order }: Deck): boolean {
  const { headers = {}, method = 'GET' } = order.sound.options.xhr ?? {};
  return Object.keys(headers).length > 0 || method.toUpperCase() !== 'GET';
}

export function openPlain(deck: Deck): Feed {
  deck.load(sourceOf(deck));
  return {};
}

export function openNativeHls(deck: Deck): Promise<Feed> {
  return import('./native-hls').then((part) => part.open(deck));
}
