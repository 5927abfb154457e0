import { StereoHelper } from '../-private/templates/stereo-helper';
import type { Sound } from '../index';
/** The Sound that the service's controls act on, or `null`. It takes no identifier. */
export default class CurrentSound extends StereoHelper<Sound | null> {
    compute(): Sound | null;
}
