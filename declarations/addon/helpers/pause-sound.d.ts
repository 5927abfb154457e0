import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
/**
 * Returns a function that pauses the sound, and cancels a play of it that is still loading. The
 * function returns `false` if the sound has not loaded.
 */
export default class PauseSound extends SoundHelper<() => boolean> {
    protected read(proxy: SoundProxy): () => boolean;
}
