import type Stereo from '../services/stereo';
import { StereoHelper } from '../-private/templates/base';

/** An action that mutes or unmutes. */
export default class ToggleStereoMute extends StereoHelper<() => void> {
  protected override read(stereo: Stereo): () => void {
    return () => stereo.toggleMute();
  }
}
