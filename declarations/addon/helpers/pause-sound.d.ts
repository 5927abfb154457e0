import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
/** An action that pauses the sound. It returns false if nothing is loaded. */
export default class PauseSound extends SoundHelper<() => boolean> {
    protected read(proxy: SoundProxy): () => boolean;
}
