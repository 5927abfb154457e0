import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
/** Whether the sound has loaded and can skip ahead. */
export default class SoundIsFastforwardable extends SoundHelper<boolean> {
    protected read({ value }: SoundProxy): boolean;
}
