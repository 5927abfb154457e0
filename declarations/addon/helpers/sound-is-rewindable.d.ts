import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
/** Whether the sound has loaded and can skip back. */
export default class SoundIsRewindable extends SoundHelper<boolean> {
    protected read({ value }: SoundProxy): boolean;
}
