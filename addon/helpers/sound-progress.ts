import { percentage } from '../-private/formats/numbers';
import { SoundHelper, type KeyedValue } from '../-private/templates/sound-helper';
import { oneOf } from '../-private/templates/values';
import type { Identifier, SoundProxy } from '../index';

const KEYS = ['position', 'duration', 'isFinished', 'percent'] as const;

interface Named {
  /**
   * Gives only this value. `percent` runs from 0 to 100: it is 100 for a finished file, and 0 while
   * the length is unknown.
   */
  key?: (typeof KEYS)[number];
}

/**
 * How far the listener has got in a file, as `{ position, duration, isFinished, updatedAt }`, or
 * `undefined` for one that was never heard. It needs `rememberPositions` in the config. It makes no
 * request, so a long list can use it in every row.
 */
export default class SoundProgress extends SoundHelper<KeyedValue, Named> {
  protected override read(_proxy: SoundProxy, named: Named, identifier: Identifier): KeyedValue {
    const key = oneOf('key', named.key, KEYS);
    const progress = this.stereo.progressOf(identifier);
    if (!progress || !key) return progress;
    if (key !== 'percent') return progress[key];
    return progress.isFinished ? 100 : percentage(progress.position, progress.duration);
  }
}
