import { SoundHelper, type KeyedValue } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
interface Named {
    key?: 'artist' | 'title';
}
/** A station's current artist and title, or one of the two. */
export default class SoundNowPlaying extends SoundHelper<KeyedValue, Named> {
    protected read({ value }: SoundProxy, { key }: Named): KeyedValue;
}
export {};
