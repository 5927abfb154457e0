import { SoundHelper } from '../-private/templates/sound-helper';
import { loadOptions, type SoundOptions } from '../-private/templates/options';
import type { Identifier, LoadResult, SoundProxy } from '../index';

/** An action that loads and starts the sound. */
export default class PlaySound extends SoundHelper<() => Promise<LoadResult>> {
  protected override read(
    _proxy: SoundProxy,
    named: SoundOptions,
    identifier: Identifier,
  ): () => Promise<LoadResult> {
    return () => this.stereo.play(identifier, loadOptions(named));
  }
}
