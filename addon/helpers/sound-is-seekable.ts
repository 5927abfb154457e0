import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';

/** Whether the sound has loaded and is seekable. */
export default class SoundIsSeekable extends SoundHelper<boolean> {
  protected override read({ value }: SoundProxy): boolean {
    return !!value?.isSeekable;
  }
}
