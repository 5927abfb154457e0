import { percentage } from '../-private/formats/numbers';
import { SoundHelper, type KeyedValue } from '../-private/templates/sound-helper';
import { oneOf } from '../-private/templates/values';
import type { Identifier, SoundProxy } from '../index';

const KEYS = ['position', 'duration', 'isFinished', 'percent'] as const;

interface Named {
  key?: (typeof KEYS)[number];
}

/** The listener's progress in a file, or one value in it, even before a load. */
export default class SoundProgress extends SoundHelper<KeyedValue, Named> {
  protected override read(_proxy: SoundProxy, named: Named, identifier: Identifier): KeyedValue {
    const key = oneOf('key', named.key, KEYS);
    const progress = this.stereo.progressOf(identifier);
    if (!progress || !key) return progress;
    if (key !== 'percent') return progress[key];
    return progress.isFinished ? 100 : percentage(progress.position, progress.duration);
  }
}
