import { StereoHelper } from '../-private/templates/stereo-helper';
import type { Stereo } from '../index';
/** Whether there is a receiver. Rendering it starts the search for one. */
export default class CastingAvailable extends StereoHelper<boolean> {
    protected read(stereo: Stereo): boolean;
}
