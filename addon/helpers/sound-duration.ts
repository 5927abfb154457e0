import { clockTime } from '../-private/formats/clock-time';
import { toNumber } from '../-private/formats/numbers';
import { SoundHelper } from '../-private/templates/sound-helper';
import { oneOf } from '../-private/templates/values';
import type { SoundProxy } from '../index';

type Value = number | string | undefined;

interface Named {
  format?: 'time';
  /** Used until the sound has loaded. */
  duration?: number | string;
  defaultValue?: Value;
}

/** The sound's length, in milliseconds or as a clock time. */
export default class SoundDuration extends SoundHelper<Value, Named> {
  protected static override readonly ownNames = ['duration'];

  protected override read(
    { value: sound }: SoundProxy,
    { format, duration, defaultValue }: Named,
  ): Value {
    const isTime = oneOf('format', format, ['time']);
    const ms = sound?.duration ?? toNumber(duration);
    if (ms === undefined) return defaultValue ?? (isTime ? clockTime(ms) : undefined);
    return isTime ? clockTime(sound?.isStream ? Infinity : ms) : ms;
  }
}
