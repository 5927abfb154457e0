import { isHls } from '../-private/formats/mime-types';
import type { Deck } from '../-private/media/deck';
import { canElementPlay, ElementSound } from '../-private/media/element-sound';
import type { Feed } from '../-private/media/feed';
import { needsScript, openNativeHls, openPlain } from '../-private/media/feeds/plain';
import { playsHlsNatively, testing } from '../-private/platform';

/** Plays whatever `<audio>` can. */
export default class NativeAudio extends ElementSound {
  static override key = 'NativeAudio';

  static override toString(): string {
    return 'Native Audio';
  }

  static override canPlayMimeType(type: string): boolean {
    // A recent Chrome claims HLS, and then fails on streams that hls.js plays.
    const isForHlsJs = isHls(type) && !playsHlsNatively() && !testing.scripted;
    return !isForHlsJs && super.canPlayMimeType(type) && canElementPlay(type);
  }

  /** @internal */
  override _openFeed(deck: Deck): Feed | Promise<Feed> {
    if (isHls(this.mimeType)) return openNativeHls(deck);
    if (needsScript(deck))
      return import('../-private/media/feeds/fetched').then((part) => part.open(deck));
    return openPlain(deck);
  }
}
