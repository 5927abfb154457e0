import type { SoundProxy } from '../-private/playback/sound-proxy';
import { SoundHelper } from '../-private/templates/base';
import type { Sound } from '../-private/types';

/** The Sound, once it has loaded. */
export default class FindSound extends SoundHelper<Sound | null> {
  protected override read({ value }: SoundProxy): Sound | null {
    return value ?? null;
  }
}
