import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
/** Whether the browser needs a gesture to start the sound. */
export default class SoundIsBlocked extends SoundHelper<boolean> {
    protected read({ isBlocked }: SoundProxy): boolean;
}
