import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
/**
 * Returns a function that stops the sound and returns it to 0, and cancels a play of it that is
 * still loading. The function returns `false` if the sound has not loaded.
 */
export default class StopSound extends SoundHelper<() => boolean> {
    protected read(proxy: SoundProxy): () => boolean;
}
