import { SoundHelper } from '../-private/templates/sound-helper';
import type { Cue, SoundProxy } from '../index';
type Value = any;
interface Named {
    key?: keyof Cue;
}
/** The cue being heard, or one value in it. */
export default class SoundCue extends SoundHelper<Value, Named> {
    protected read({ value }: SoundProxy, { key }: Named): Value;
}
export {};
