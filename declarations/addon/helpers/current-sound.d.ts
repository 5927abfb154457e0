import { StereoHelper } from '../-private/templates/stereo-helper';
import type { Sound, Stereo } from '../index';
/** The current sound. */
export default class CurrentSound extends StereoHelper<Sound | null> {
    protected read(stereo: Stereo): Sound | null;
}
