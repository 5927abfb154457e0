import type { SoundProxy } from '../-private/playback/sound-proxy';
import { loadOptions, SoundHelper, stereoOf, type SoundOptions } from '../-private/templates/base';
import type { LoadResult } from '../-private/types';

/** An action that loads and starts the sound. */
export default class PlaySound extends SoundHelper<() => Promise<LoadResult>> {
  protected override read(
    { identifier }: SoundProxy,
    named: SoundOptions,
  ): () => Promise<LoadResult> {
    return () => stereoOf(this).play(identifier, loadOptions(named));
  }
}
