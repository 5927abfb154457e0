import { StereoHelper } from '../-private/templates/stereo-helper';
import type { Stereo } from '../index';
/** False on a phone, whose own buttons set the volume. */
export default class StereoVolumeIsAdjustable extends StereoHelper<boolean> {
    protected read(stereo: Stereo): boolean;
}
