import { StereoHelper } from '../-private/templates/stereo-helper';
/** The service's volume, from 0 to 100. It takes no identifier. */
export default class StereoVolume extends StereoHelper<number> {
    compute(): number;
}
