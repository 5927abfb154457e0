import { StereoHelper } from '../-private/templates/stereo-helper';
import type { Stereo } from '../index';

/** False on a phone, whose own buttons set the volume. */
export default class StereoVolumeIsAdjustable extends StereoHelper<boolean> {
  protected override read(stereo: Stereo): boolean {
    return !stereo.isMobileDevice;
  }
}
