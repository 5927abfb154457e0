import { SoundHelper } from '../-private/templates/sound-helper';
import type { Cue, SoundProxy } from '../index';
/** The cues of the sound's transcript, in order. */
export default class SoundCues extends SoundHelper<readonly Cue[]> {
    protected read({ value }: SoundProxy): readonly Cue[];
}
