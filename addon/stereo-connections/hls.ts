import { isHls } from '../-private/formats/mime-types';
import type { Deck } from '../-private/media/deck';
import { ElementSound } from '../-private/media/element-sound';
import type { Feed } from '../-private/media/feed';
import { openNativeHls } from '../-private/media/feeds/native-hls';
import { needsScript } from '../-private/media/feeds/plain';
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
    return import('../-private/media/feeds/hls').then(({ open }) => open(deck, config));
  }
}
