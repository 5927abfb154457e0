import { StereoHelper } from '../-private/templates/stereo-helper';
/** False on a phone, whose own buttons set the volume. It takes no identifier. */
export default class StereoVolumeIsAdjustable extends StereoHelper<boolean> {
    compute(): boolean;
}
