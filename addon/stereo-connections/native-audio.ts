import { canElementPlay, ElementSound } from '../-private/connections/element-sound';
import type { OpenSource } from '../-private/engine/source';
import { openNative } from '../-private/engine/sources/open';

/** Plays whatever `<audio>` can. */
export default class NativeAudio extends ElementSound {
  static override key = 'NativeAudio';

  static override toString(): string {
    return 'Native Audio';
  }

  static override canPlayMimeType(type: string): boolean {
    return super.canPlayMimeType(type) && canElementPlay(type);
  }

  /** @internal */
  override get _openSource(): OpenSource {
    return openNative;
  }
}
