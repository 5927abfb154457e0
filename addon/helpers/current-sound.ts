import type Stereo from '../services/stereo';
import { StereoHelper } from '../-private/templates/base';
import type { Sound } from '../-private/types';

/** The current sound. */
export default class CurrentSound extends StereoHelper<Sound | null> {
  protected override read(stereo: Stereo): Sound | null {
    return stereo.currentSound;
  }
}
