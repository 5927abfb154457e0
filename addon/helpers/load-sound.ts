import { SoundHelper } from '../-private/templates/sound-helper';
import { loadOptions, type SoundOptions } from '../-private/templates/options';
import type { Identifier, Sound, SoundProxy } from '../index';

/** An action that loads the sound, and resolves with it. */
export default class LoadSound extends SoundHelper<() => Promise<Sound | undefined>> {
  protected override read(
    _proxy: SoundProxy,
    named: SoundOptions,
    identifier: Identifier,
  ): () => Promise<Sound | undefined> {
    return async () => (await this.stereo.load(identifier, loadOptions(named))).sound;
  }
}
