import { StereoHelper } from '../-private/templates/stereo-helper';
/** Whether sounds go to a receiver. Rendering it starts the search for one. */
export default class IsCasting extends StereoHelper<boolean> {
    compute(): boolean;
}
