import { StereoHelper } from '../-private/templates/stereo-helper';
/** Whether there is a receiver. Rendering it starts the search for one. */
export default class CastingAvailable extends StereoHelper<boolean> {
    compute(): boolean;
}
