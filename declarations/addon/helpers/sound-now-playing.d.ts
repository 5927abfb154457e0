import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
type Value = any;
interface Named {
    key?: 'artist' | 'title';
}
/** The artist and title being heard on a station, or one of the two. */
export default class SoundNowPlaying extends SoundHelper<Value, Named> {
    protected read({ value }: SoundProxy, { key }: Named): Value;
}
export {};
