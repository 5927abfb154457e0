import type Stereo from '../services/stereo';
import { StereoHelper } from '../-private/templates/base';

/** Whether audio may start without a gesture. */
export default class AutoplayAllowed extends StereoHelper<boolean> {
  protected override read(stereo: Stereo): boolean {
    return stereo.autoPlayAllowed;
  }
}
