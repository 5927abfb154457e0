import { StereoHelper } from '../-private/templates/stereo-helper';
/** Whether the browser lets audio start without a gesture. It takes no identifier. */
export default class AutoplayAllowed extends StereoHelper<boolean> {
    compute(): boolean;
}
