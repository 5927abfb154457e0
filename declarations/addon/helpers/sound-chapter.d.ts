import { SoundHelper } from '../-private/templates/sound-helper';
import type { Chapter, SoundProxy } from '../index';
type Value = any;
interface Named {
    key?: keyof Chapter;
}
/** The chapter being heard, or one value in it. */
export default class SoundChapter extends SoundHelper<Value, Named> {
    protected read({ value }: SoundProxy, { key }: Named): Value;
}
export {};
