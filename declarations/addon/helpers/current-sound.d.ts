import { StereoHelper } from '../-private/templates/stereo-helper';
import type { Sound } from '../index';
/** The current sound. */
export default class CurrentSound extends StereoHelper<Sound | null> {
    compute(): Sound | null;
}
