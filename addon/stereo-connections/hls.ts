import type Hls from 'hls.js';
import { ElementSound } from '../-private/connections/element-sound';
import type { OpenSource } from '../-private/engine/source';
import { openHls, preloadHls } from '../-private/engine/sources/open';
import { isHls } from '../-private/formats/mime-types';
import { makeGettersOverridable } from '../-private/utils/tracking';

/** Plays HLS through hls.js, to which its `config` goes. Safari and iOS play it by themselves. */
export default class HLS extends ElementSound {
  static override key = 'HLS';

  static override preload(): Promise<unknown> {
    return preloadHls();
  }

  static override canPlayMimeType(type: string): boolean {
    return isHls(type);
  }

  /** Its hls.js instance at this moment. A reconnect makes another, and native HLS has none. */
  get hls(): Hls | undefined {
    return this._backend as Hls | undefined;
  }

  /** @internal */
  override get _openSource(): OpenSource {
    return openHls((this.constructor as typeof HLS).config);
  }
}

makeGettersOverridable(HLS.prototype);
