import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
/** Whether the sound has lost its source and is getting it back. */
export default class SoundIsReconnecting extends SoundHelper<boolean> {
    protected read({ value }: SoundProxy): boolean;
}
