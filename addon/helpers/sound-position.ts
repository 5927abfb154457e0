import { coreOf } from '../-private/sound/core';
import { clockTime } from '../-private/formats/clock-time';
import { percentage, toNumber } from '../-private/formats/numbers';
import type { SoundProxy } from '../-private/playback/sound-proxy';
import { assertOneOf, SoundHelper } from '../-private/templates/base';

type Value = number | string | undefined;

interface Named {
  format?: 'time' | 'percent' | 'percentage';
  /** These two override the sound's own. */
  position?: number | string;
  duration?: number | string;
  /** Stands in until the sound has loaded. */
  defaultValue?: Value;
}

/** The sound's position, in milliseconds, as a clock time or as a percentage. */
export default class SoundPosition extends SoundHelper<Value, Named> {
  protected override read(
    { value: sound }: SoundProxy,
    { format, position, duration, defaultValue }: Named,
  ): Value {
    assertOneOf('format', format, ['time', 'percent', 'percentage']);
    const ms =
      toNumber(position) ??
      (sound && format === 'time' ? coreOf(sound).playhead.readToTheSecond() : sound?.position);
    if (ms === undefined && defaultValue !== undefined) return defaultValue;
    if (format === 'time') return clockTime(ms ?? 0);
    return format ? percentage(ms, toNumber(duration) ?? sound?.duration) : ms;
  }
}
