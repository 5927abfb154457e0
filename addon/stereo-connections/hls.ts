import { isHls } from '../-private/formats/mime-types';
import type { Deck } from '../-private/media/deck';
import { ElementSound } from '../-private/media/element-sound';
import type { Feed } from '../-private/media/feed';
import { needsScript, openNativeHls } from '../-private/media/feeds/plain';
import { playsHlsNatively } from '../-private/platform';

/** Plays HLS through hls.js, to which its `config` goes. Safari and iOS play it by themselves. */
export default class HLS extends ElementSound {
  static override key = 'HLS';

  static override canPlayMimeType(type: string): boolean {
    return isHls(type);
  }

  /** @internal */
  override _openFeed(deck: Deck): Feed | Promise<Feed> {
    if (playsHlsNatively() && !needsScript(deck)) return openNativeHls(deck);
    const { config } = this.constructor as typeof HLS;
    // The library has its own import() because a classic build can split off nothing else.
    return Promise.all([import('../-private/media/feeds/hls'), import('hls.js')]).then(
      ([part, library]) => part.open(deck, library.default, config),
    );
  }
}
