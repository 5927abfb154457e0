import { StereoHelper } from '../-private/templates/stereo-helper';
import type { Stereo } from '../index';
/** Whether audio may start without a gesture. */
export default class AutoplayAllowed extends StereoHelper<boolean> {
    protected read(stereo: Stereo): boolean;
}
