import type { Deck } from '../-private/media/deck';
import { ElementSound } from '../-private/media/element-sound';
import type { Feed } from '../-private/media/feed';

/** Plays an MP3 or AAC station through Media Source, and reads its titles from the same request. */
export default class Icecast extends ElementSound {
  static override key = 'Icecast';
  static override acceptMimeTypes = ['audio/mpeg', 'audio/mp3', 'audio/aac', 'audio/aacp'];

  static override canUseConnection(url = 'http:'): boolean {
    const takesFrames = ['audio/mpeg', 'audio/aac'].some((type) =>
      globalThis.MediaSource?.isTypeSupported(type),
    );
    return takesFrames && !/^(blob|data):/.test(url);
  }

  /** @internal */
  override _openFeed(deck: Deck): Promise<Feed> {
    return import('../-private/media/feeds/icecast').then((part) => part.open(deck));
  }
}
