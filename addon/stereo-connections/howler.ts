import { isHls } from '../-private/formats/mime-types';
import type { Deck } from '../-private/media/deck';
import { canElementPlay, ElementSound } from '../-private/media/element-sound';
import type { Feed } from '../-private/media/feed';

/** Streams through howler's HTML5 path. */
export default class Howler extends ElementSound {
  static override key = 'Howler';

  static override canPlayMimeType(type: string): boolean {
    return !isHls(type) && super.canPlayMimeType(type) && canElementPlay(type);
  }

  /** @internal */
  override _openFeed(deck: Deck): Promise<Feed> {
    // The library has its own import() because a classic build can split off nothing else.
    return Promise.all([import('../-private/media/feeds/howler'), import('howler')]).then(
      ([part, library]) => part.open(deck, library),
    );
  }
}
