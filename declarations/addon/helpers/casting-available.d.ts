import { StereoHelper } from '../-private/templates/stereo-helper';
/**
 * Whether there is a receiver to cast to. It takes no identifier. Rendering it starts the search
 * for receivers, and under `api: 6` fetches Google's Cast SDK.
 */
export default class CastingAvailable extends StereoHelper<boolean> {
    compute(): boolean;
}
