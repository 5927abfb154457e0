import { StereoHelper } from '../-private/templates/stereo-helper';
/** Whether a cast is on. It takes no identifier. Rendering it starts the search for receivers. */
export default class IsCasting extends StereoHelper<boolean> {
    compute(): boolean;
}
