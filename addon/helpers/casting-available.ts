import { StereoHelper } from '../-private/templates/base';
import type { Stereo } from '../index';

/** Whether there is a receiver for the current sound. */
export default class CastingAvailable extends StereoHelper<boolean> {
  protected override read(stereo: Stereo): boolean {
    return stereo.isCastingAvailable;
  }
}
