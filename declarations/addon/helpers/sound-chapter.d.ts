import { SoundHelper, type KeyedValue } from '../-private/templates/sound-helper';
import type { Chapter, SoundProxy } from '../index';
interface Named {
    /** Gives only this member of the chapter, such as `title`. */
    key?: keyof Chapter;
}
/** The chapter being heard, as `{ start, end, title, url, image }`, or `undefined`. */
export default class SoundChapter extends SoundHelper<KeyedValue, Named> {
    protected read({ value }: SoundProxy, { key }: Named): KeyedValue;
}
export {};
