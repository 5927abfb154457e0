import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
/** Whether the sound is loading, or is about to start. */
export default class SoundIsLoading extends SoundHelper<boolean> {
    protected read({ isLoading }: SoundProxy): boolean;
}
