import { StereoHelper } from '../-private/templates/stereo-helper';

/** Whether a cast is on. It takes no identifier. Rendering it starts the search for receivers. */
export default class IsCasting extends StereoHelper<boolean> {
  override compute(): boolean {
    // Starts the browser's search. `watchReceivers` would also fetch Google's SDK under `api: 6`.
    void this.stereo.castAudioElement;
    return this.stereo.isCasting;
  }
}
