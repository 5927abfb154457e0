import { SoundHelper } from '../-private/templates/sound-helper';
import type { Chapter, SoundProxy } from '../index';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is one value with a `key`, and an object without
type Value = any;

interface Named {
  key?: keyof Chapter;
}

/** The chapter being heard, or one value in it. */
export default class SoundChapter extends SoundHelper<Value, Named> {
  protected override read({ value }: SoundProxy, { key }: Named): Value {
    return key ? value?.chapter?.[key] : value?.chapter;
  }
}
