import { StereoHelper } from '../-private/templates/stereo-helper';
/** Whether audio may start without a gesture. */
export default class AutoplayAllowed extends StereoHelper<boolean> {
    compute(): boolean;
}
