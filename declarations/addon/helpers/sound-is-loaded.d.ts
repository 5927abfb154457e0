import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
/** Whether the sound has loaded. */
export default class SoundIsLoaded extends SoundHelper<boolean> {
    protected read({ value }: SoundProxy): boolean;
}
