import type { SoundProxy } from '../-private/playback/sound-proxy';
import { loadOptions, SoundHelper, stereoOf, type SoundOptions } from '../-private/templates/base';
import type { Sound } from '../-private/types';

/** An action that loads the sound, and resolves with it. */
export default class LoadSound extends SoundHelper<() => Promise<Sound | undefined>> {
  protected override read(
    { identifier }: SoundProxy,
    named: SoundOptions,
  ): () => Promise<Sound | undefined> {
    return async () => (await stereoOf(this).load(identifier, loadOptions(named))).sound;
  }
}
