import type { SoundProxy } from '../-private/playback/sound-proxy';
import { SoundHelper } from '../-private/templates/base';

/** Whether the sound is playing. It stays so while it reconnects. */
export default class SoundIsPlaying extends SoundHelper<boolean> {
  protected override read({ value }: SoundProxy): boolean {
    return !!value?.isPlaying;
  }
}
