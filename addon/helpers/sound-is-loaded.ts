import type { SoundProxy } from '../-private/playback/sound-proxy';
import { SoundHelper } from '../-private/templates/base';

/** Whether the sound has loaded. */
export default class SoundIsLoaded extends SoundHelper<boolean> {
  protected override read({ value }: SoundProxy): boolean {
    return !!value?.isLoaded;
  }
}
