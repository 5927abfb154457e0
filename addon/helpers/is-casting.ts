import { StereoHelper } from '../-private/templates/stereo-helper';
import type { Stereo } from '../index';

/** Whether sounds go to a receiver. Rendering it starts the search for one. */
export default class IsCasting extends StereoHelper<boolean> {
  protected override read(stereo: Stereo): boolean {
    // This starts the browser's own watch. `watchReceivers` would also fetch Google's SDK under `api: 6`.
    void stereo.castAudioElement;
    return stereo.isCasting;
  }
}
