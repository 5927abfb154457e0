import { SoundHelper, type KeyedValue } from '../-private/templates/sound-helper';
import type { Cue, SoundProxy } from '../index';
interface Named {
    /** Gives only this member of the cue, such as `text`. */
    key?: keyof Cue;
}
/**
 * The transcript's cue being heard, as `{ start, end, text, speaker }`, or `undefined` between
 * cues.
 */
export default class SoundCue extends SoundHelper<KeyedValue, Named> {
    protected read({ value }: SoundProxy, { key }: Named): KeyedValue;
}
export {};
