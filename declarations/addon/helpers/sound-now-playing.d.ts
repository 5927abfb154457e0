import { SoundHelper, type KeyedValue } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
interface Named {
    /** Gives only the artist, or only the title. */
    key?: 'artist' | 'title';
}
/**
 * The song being heard on a station, as `{ artist, title }`. Titles come from HLS and from the
 * Icecast connection; a plain `<audio>` element gives none.
 */
export default class SoundNowPlaying extends SoundHelper<KeyedValue, Named> {
    protected read({ value }: SoundProxy, { key }: Named): KeyedValue;
}
export {};
