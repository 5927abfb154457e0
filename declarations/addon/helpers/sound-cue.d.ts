import { SoundHelper, type KeyedValue } from '../-private/templates/sound-helper';
import type { Cue, SoundProxy } from '../index';
interface Named {
    key?: keyof Cue;
}
/** The current cue, or one value in it. */
export default class SoundCue extends SoundHelper<KeyedValue, Named> {
    protected read({ value }: SoundProxy, { key }: Named): KeyedValue;
}
export {};
