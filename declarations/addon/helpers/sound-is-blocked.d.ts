import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
/** Whether the browser is holding the sound back until the next click, key or touch. */
export default class SoundIsBlocked extends SoundHelper<boolean> {
    protected read({ isBlocked }: SoundProxy): boolean;
}
