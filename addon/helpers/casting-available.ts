import type Stereo from '../services/stereo';
import { StereoHelper } from '../-private/templates/base';

/** Whether there is a receiver for the current sound. */
export default class CastingAvailable extends StereoHelper<boolean> {
  protected override read(stereo: Stereo): boolean {
    return stereo.isCastingAvailable;
  }
}
