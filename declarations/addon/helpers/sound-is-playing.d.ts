import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
/** Whether the sound is playing. It stays true while the sound reconnects. */
export default class SoundIsPlaying extends SoundHelper<boolean> {
    protected read({ value }: SoundProxy): boolean;
}
