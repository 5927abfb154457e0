import { StereoHelper } from '../-private/templates/stereo-helper';
import type { Stereo } from '../index';
/** Whether sounds go to a receiver. Rendering it starts the search for one. */
export default class IsCasting extends StereoHelper<boolean> {
    protected read(stereo: Stereo): boolean;
}
