import { SoundHelper } from '../-private/templates/base';
import type { Sound, SoundProxy } from '../index';

/** The Sound, once it has loaded. */
export default class FindSound extends SoundHelper<Sound | null> {
  protected override read({ value }: SoundProxy): Sound | null {
    return value ?? null;
  }
}
