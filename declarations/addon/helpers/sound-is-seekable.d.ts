import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
/** Whether the sound has loaded and is seekable. */
export default class SoundIsSeekable extends SoundHelper<boolean> {
    protected read({ value }: SoundProxy): boolean;
}
