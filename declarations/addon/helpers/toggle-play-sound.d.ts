import { SoundHelper } from '../-private/templates/sound-helper';
import { type SoundOptions } from '../-private/templates/options';
import type { Identifier, LoadResult, SoundProxy } from '../index';
/**
 * Returns a function that plays the sound, pauses it, or cancels a play that is still loading.
 * `position` applies to the first start only. `silenceErrors` is true unless given, so show a
 * failure with `sound-is-errored`.
 */
export default class TogglePlaySound extends SoundHelper<() => Promise<LoadResult>> {
    protected read(proxy: SoundProxy, named: SoundOptions, identifier: Identifier): () => Promise<LoadResult>;
}
