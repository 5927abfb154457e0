import { StereoHelper } from '../-private/templates/stereo-helper';
/**
 * Returns a function that mutes, or goes back to the volume from before. It takes no identifier.
 */
export default class ToggleStereoMute extends StereoHelper<() => void> {
    compute(): () => void;
}
