import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
/** An action that stops the sound and returns it to its start. It returns false if nothing is loaded. */
export default class StopSound extends SoundHelper<() => boolean> {
    protected read(proxy: SoundProxy): () => boolean;
}
