import { StereoHelper } from '../-private/templates/stereo-helper';
import type { Stereo } from '../index';

/** Whether sounds go to a receiver. */
export default class IsCasting extends StereoHelper<boolean> {
  protected override read(stereo: Stereo): boolean {
    return stereo.isCasting;
  }
}
