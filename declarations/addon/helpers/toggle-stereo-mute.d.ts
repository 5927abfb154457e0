import { StereoHelper } from '../-private/templates/stereo-helper';
import type { Stereo } from '../index';
/** An action that mutes or unmutes. */
export default class ToggleStereoMute extends StereoHelper<() => void> {
    protected read(stereo: Stereo): () => void;
}
