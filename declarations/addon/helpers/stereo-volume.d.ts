import { StereoHelper } from '../-private/templates/stereo-helper';
import type { Stereo } from '../index';
/** The volume, from 0 to 100. */
export default class StereoVolume extends StereoHelper<number> {
    protected read(stereo: Stereo): number;
}
