import type Stereo from '../services/stereo';
import { StereoHelper } from '../-private/templates/base';

/** The volume, from 0 to 100. */
export default class StereoVolume extends StereoHelper<number> {
  protected override read(stereo: Stereo): number {
    return stereo.volume;
  }
}
