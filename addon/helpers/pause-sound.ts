import type { SoundProxy } from '../-private/playback/sound-proxy';
import { SoundHelper, stereoOf } from '../-private/templates/base';

/** An action that pauses the sound. It returns false if nothing is loaded. */
export default class PauseSound extends SoundHelper<() => boolean> {
  protected override read(proxy: SoundProxy): () => boolean {
    return () => {
      stereoOf(this)._playback.callOff(proxy.identifier);
      proxy.value?.pause();
      return !!proxy.value;
    };
  }
}
