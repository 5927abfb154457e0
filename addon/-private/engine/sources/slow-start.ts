import { childController } from '../../utils/async';
import type { SourceContext } from '../source';

/** Milliseconds for which a played element may have no metadata. */
const TIMEOUT = 1000;

/**
 * Calls back if an MP3 is slow to start, as when a cover comes first: Firefox skips a cover, but
 * Chromium reads all of it before it makes a sound. Only time can tell: a browser keeps another
 * origin's `progress` from the page until it has the metadata.
 */
export function whenSlowToStart(context: SourceContext, callback: () => void): void {
  const { element, environment, request } = context;
  const mayHaveTag = /^$|mpeg|mp3/i.test(request.mimeType ?? '') && /^https?:/.test(request.url);
  if (!mayHaveTag || request.options.live || request.options.gapless === false) return;
  // A spare element cannot be reopened, and is more likely slow because of the outage.
  if (context.isReload) return;

  const watch = childController(context.signal);
  const { signal } = watch;
  const wait = (): void => environment.setTimer(TIMEOUT, signal, callback);
  element.addEventListener('play', wait, { signal, once: true });
  element.addEventListener('loadedmetadata', () => watch.abort(), { signal });
}
