import { canElementPlay, ElementSound } from '../-private/connections/element-sound';
import type { OpenSource } from '../-private/engine/source';
import { openHowler, preloadHowler } from '../-private/engine/sources/open';
import { isHls } from '../-private/formats/mime-types';
import { makeGettersOverridable } from '../-private/utils/tracking';

/**
 * Plays files and streams through howler, with `html5: true`. The addon drives howler's element, so
 * recovery works here too.
 */
export default class Howler extends ElementSound {
  /** `'Howler'`, its key in `useConnections` and in the config's `connections`. */
  static override key = 'Howler';

  /** Fetches howler, which otherwise comes when a sound first needs it. */
  static override preload(): Promise<unknown> {
    return preloadHowler();
  }

  /** Whether `<audio>` plays that type in this browser. It refuses HLS. */
  static override canPlayMimeType(type: string): boolean {
    return !isHls(type) && super.canPlayMimeType(type) && canElementPlay(type);
  }

  /**
   * Its Howl at this moment, untyped since howler ships no types. Do not keep it, since a reconnect
   * makes another. In WebKitGTK, `howl.duration()` can be 0 for an MP3 with no header, since howler
   * reads it only once. The Sound's `duration` is right.
   */
  get howl(): object | undefined {
    return this._backend;
  }

  /** @internal */
  override get _openSource(): OpenSource {
    return openHowler;
  }
}

makeGettersOverridable(Howler.prototype);
