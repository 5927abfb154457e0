import { clockTime } from '../-private/formats/clock-time';
import { toNumber } from '../-private/formats/numbers';
import type { SoundProxy } from '../-private/playback/sound-proxy';
import { assertOneOf, SoundHelper } from '../-private/templates/base';

type Value = number | string | undefined;

interface Named {
  format?: 'time';
  /** Stands in until the sound has loaded. */
  duration?: number | string;
  defaultValue?: Value;
}

/** The sound's length, in milliseconds or as a clock time. */
export default class SoundDuration extends SoundHelper<Value, Named> {
  protected override read(
    { value: sound }: SoundProxy,
    { format, duration, defaultValue }: Named,
  ): Value {
    assertOneOf('format', format, ['time']);
    const ms = sound?.duration ?? toNumber(duration);
    if (ms === undefined) return defaultValue ?? (format ? clockTime(ms) : undefined);
    return format ? clockTime(sound?.isStream ? Infinity : ms) : ms;
  }
}
