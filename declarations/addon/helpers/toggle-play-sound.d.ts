import { SoundHelper } from '../-private/templates/sound-helper';
import { type SoundOptions } from '../-private/templates/options';
import type { Identifier, LoadResult, SoundProxy } from '../index';
/** An action that starts the sound, pauses it, or cancels a play that is still loading. */
export default class TogglePlaySound extends SoundHelper<() => Promise<LoadResult>> {
    protected read(proxy: SoundProxy, named: SoundOptions, identifier: Identifier): () => Promise<LoadResult>;
}
