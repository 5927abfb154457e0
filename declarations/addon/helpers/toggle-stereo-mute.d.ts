import { StereoHelper } from '../-private/templates/stereo-helper';
/** An action that mutes or unmutes. */
export default class ToggleStereoMute extends StereoHelper<() => void> {
    compute(): () => void;
}
