import { StereoHelper } from '../-private/templates/stereo-helper';
/** The volume, from 0 to 100. */
export default class StereoVolume extends StereoHelper<number> {
    compute(): number;
}
