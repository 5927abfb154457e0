import { SoundHelper, type KeyedValue } from '../-private/templates/sound-helper';
import type { Chapter, SoundProxy } from '../index';
interface Named {
    key?: keyof Chapter;
}
/** The current chapter, or one value in it. */
export default class SoundChapter extends SoundHelper<KeyedValue, Named> {
    protected read({ value }: SoundProxy, { key }: Named): KeyedValue;
}
export {};
