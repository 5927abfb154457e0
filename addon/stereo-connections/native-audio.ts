import { canElementPlay, ElementSound } from '../-private/connections/element-sound';
import type { OpenSource } from '../-private/engine/source';
import { openNative } from '../-private/engine/sources/open';

/**
 * Plays whatever `<audio>` can. It takes HLS only on Safari and iOS, since Chrome's own player
 * fails on streams that hls.js plays.
 */
export default class NativeAudio extends ElementSound {
  /** `'NativeAudio'`, its key in `useConnections` and in the config's `connections`. */
  static override key = 'NativeAudio';

  /** Gives `'Native Audio'`, its `connectionName`. */
  static override toString(): string {
    return 'Native Audio';
  }

  /** Whether `<audio>` plays that type in this browser. `audio/aacp` counts as AAC. */
  static override canPlayMimeType(type: string): boolean {
    return super.canPlayMimeType(type) && canElementPlay(type);
  }

  /** @internal */
  override get _openSource(): OpenSource {
    return openNative;
  }
}
