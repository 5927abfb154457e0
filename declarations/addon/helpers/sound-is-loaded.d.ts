import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
/** Whether the sound has loaded, and so is ready to play. */
export default class SoundIsLoaded extends SoundHelper<boolean> {
    protected read({ value }: SoundProxy): boolean;
}
