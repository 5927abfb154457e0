import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is text with a `key`, and an object without
type Value = any;

interface Named {
  key?: 'artist' | 'title';
}

/** The artist and title being heard on a station, or one of the two. */
export default class SoundNowPlaying extends SoundHelper<Value, Named> {
  protected override read({ value }: SoundProxy, { key }: Named): Value {
    return key ? value?.nowPlaying?.[key] : value?.nowPlaying;
  }
}
