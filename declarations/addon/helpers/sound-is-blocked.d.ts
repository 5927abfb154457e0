import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
/** Whether the browser wants a gesture before it starts the sound. */
export default class SoundIsBlocked extends SoundHelper<boolean> {
    protected read({ isBlocked }: SoundProxy): boolean;
}
