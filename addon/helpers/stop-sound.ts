import type { SoundProxy } from '../-private/playback/sound-proxy';
import { SoundHelper, stereoOf } from '../-private/templates/base';

/** An action that stops the sound and returns it to its start. It returns false if nothing is loaded. */
export default class StopSound extends SoundHelper<() => boolean> {
  protected override read(proxy: SoundProxy): () => boolean {
    return () => {
      stereoOf(this)._playback.callOff(proxy.identifier);
      proxy.value?.stop();
      return !!proxy.value;
    };
  }
}
