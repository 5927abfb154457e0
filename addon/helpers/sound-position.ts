import { clockTime } from '../-private/formats/clock-time';
import { percentage, toNumber } from '../-private/formats/numbers';
import { ThrottledPosition } from '../-private/templates/throttled-position';
import { SoundHelper } from '../-private/templates/sound-helper';
import { timelineOf } from '../-private/templates/timeline';
import { oneOf } from '../-private/templates/values';
import type { Sound, SoundProxy } from '../index';

type Value = number | string | undefined;

interface Named {
  /**
   * `time` gives `03:07`, and renders only once a second. `percent` and `percentage` give 0 to 100,
   * which on seekable live audio covers `sound.seekableRange`. An unknown format counts as none,
   * with a warning in development.
   */
  format?: 'time' | 'percent' | 'percentage';
  /** A position to use in place of the sound's, in milliseconds. */
  position?: number | string;
  /** The length that a percentage is of, in milliseconds: the sound's own unless given. */
  duration?: number | string;
  /** What to give, unformatted, until the sound has loaded. */
  defaultValue?: Value;
}

/**
 * The sound's position in milliseconds. Until the sound has loaded, it gives `defaultValue`, else
 * `undefined`, which is `00:00` as a time and 0 as a percentage.
 */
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
