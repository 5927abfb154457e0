import { SoundHelper } from '../-private/templates/sound-helper';
import { type SoundOptions } from '../-private/templates/options';
import type { Identifier, LoadResult, SoundProxy } from '../index';
/**
 * Returns a function that plays the sound, and resolves with `{ sound, failures }` as `play` does.
 * `silenceErrors` is true unless given, so show a failure with `sound-is-errored`.
 */
export default class PlaySound extends SoundHelper<() => Promise<LoadResult>> {
    protected read(_proxy: SoundProxy, named: SoundOptions, identifier: Identifier): () => Promise<LoadResult>;
}
