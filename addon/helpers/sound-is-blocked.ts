import type { SoundProxy } from '../-private/playback/sound-proxy';
import { SoundHelper } from '../-private/templates/base';

/** Whether the browser wants a gesture before it starts the sound. */
export default class SoundIsBlocked extends SoundHelper<boolean> {
  protected override read({ value }: SoundProxy): boolean {
    return !!value?.isBlocked;
  }
}
