import { SoundHelper } from '../-private/templates/sound-helper';
import { type SoundOptions } from '../-private/templates/options';
import type { Identifier, Sound, SoundProxy } from '../index';
/**
 * Returns a function that loads the sound without playing it, and resolves with the Sound.
 * `silenceErrors` is true unless given, so show a failure with `sound-is-errored`.
 */
export default class LoadSound extends SoundHelper<() => Promise<Sound | undefined>> {
    protected read(_proxy: SoundProxy, named: SoundOptions, identifier: Identifier): () => Promise<Sound | undefined>;
}
