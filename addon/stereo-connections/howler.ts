import { canElementPlay, ElementSound } from '../-private/connections/element-sound';
import type { OpenSource } from '../-private/engine/source';
import { openHowler, preloadHowler } from '../-private/engine/sources/open';
import { isHls } from '../-private/formats/mime-types';
import { makeGettersOverridable } from '../-private/utils/tracking';

/** Streams through howler's HTML5 path. */
export default class Howler extends ElementSound {
  static override key = 'Howler';

  static override preload(): Promise<unknown> {
    return preloadHowler();
  }

  static override canPlayMimeType(type: string): boolean {
    return !isHls(type) && super.canPlayMimeType(type) && canElementPlay(type);
  }

  /** Its Howl at this moment. A reconnect makes another. howler ships no types. */
  get howl(): object | undefined {
    return this._backend;
  }

  /** @internal */
  override get _openSource(): OpenSource {
    return openHowler;
  }
}

makeGettersOverridable(Howler.prototype);
