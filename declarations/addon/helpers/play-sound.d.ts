import { SoundHelper } from '../-private/templates/sound-helper';
import { type SoundOptions } from '../-private/templates/options';
import type { Identifier, LoadResult, SoundProxy } from '../index';
/** An action that loads and starts the sound. */
export default class PlaySound extends SoundHelper<() => Promise<LoadResult>> {
    protected read(_proxy: SoundProxy, named: SoundOptions, identifier: Identifier): () => Promise<LoadResult>;
}
