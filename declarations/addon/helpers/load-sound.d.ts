import { SoundHelper } from '../-private/templates/sound-helper';
import { type SoundOptions } from '../-private/templates/options';
import type { Identifier, Sound, SoundProxy } from '../index';
/** An action that loads the sound, and resolves with it. */
export default class LoadSound extends SoundHelper<() => Promise<Sound | undefined>> {
    protected read(_proxy: SoundProxy, named: SoundOptions, identifier: Identifier): () => Promise<Sound | undefined>;
}
