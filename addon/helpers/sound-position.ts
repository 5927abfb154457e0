import { clockTime } from '../-private/formats/clock-time';
import { percentage, toNumber } from '../-private/formats/numbers';
import { ThrottledPosition } from '../-private/templates/throttled-position';
import { SoundHelper } from '../-private/templates/sound-helper';
import { timelineOf } from '../-private/templates/timeline';
import { oneOf } from '../-private/templates/values';
import type { Sound, SoundProxy } from '../index';

type Value = number | string | undefined;

interface Named {
  format?: 'time' | 'percent' | 'percentage';
  /** `position` and `duration` override the sound's own. */
  position?: number | string;
  duration?: number | string;
  /** Used until the sound has loaded. */
  defaultValue?: Value;
}

/** The sound's position, in milliseconds, as a clock time or as a percentage. */
export default class SoundPosition extends SoundHelper<Value, Named> {
  protected static override readonly ownNames = ['duration'];

  #position: ThrottledPosition | undefined;

  protected override read({ value: sound }: SoundProxy, named: Named): Value {
    const format = oneOf('format', named.format, ['time', 'percent', 'percentage']);
    const ms =
      toNumber(named.position) ??
      (format === 'time' ? this.#readThrottled(sound) : sound?.position);
    if (ms === undefined && named.defaultValue !== undefined) return named.defaultValue;
    if (!format) return ms;
    if (format === 'time') return clockTime(ms ?? 0);
    const { start, length } = timelineOf(sound, named.duration);
    return percentage((ms ?? 0) - start, length);
  }

  #readThrottled(sound: Sound | undefined): number | undefined {
    if (sound) this.#position ??= new ThrottledPosition(this);
    return this.#position?.read(sound);
  }
}
