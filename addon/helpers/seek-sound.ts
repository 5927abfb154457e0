import { assert } from '@ember/debug';
import { percentage, toNumber } from '../-private/formats/numbers';
import { SoundHelper } from '../-private/templates/sound-helper';
import { isRange } from '../-private/templates/slider-state';
import { timelineOf } from '../-private/templates/timeline';
import type { SoundProxy } from '../index';

interface Named {
  /** Where to seek to, in `unit`. */
  position?: number | string;
  /**
   * What the position is measured in. With no unit, up to 100 is a percentage and anything above is
   * milliseconds. An unknown unit fails an assertion.
   */
  unit?: 'percentage' | 'seconds';
}

const UNITS = ['percentage', 'seconds'];

type Seek = (position?: number | string | Event) => number | false;

function percentOf({ valueAsNumber, min, max }: HTMLInputElement): number {
  return percentage(valueAsNumber - Number(min), Number(max || 100) - Number(min));
}

/**
 * Returns a function that seeks. The function returns the new position in milliseconds, or `false`
 * if the sound has not loaded. A number that is passed to it wins over `position`, and so does a
 * range input's event, which counts as a percentage. On seekable live audio, a percentage covers
 * `sound.seekableRange`.
 */
export default class SeekSound extends SoundHelper<Seek, Named> {
  protected override read(proxy: SoundProxy, { position, unit }: Named): Seek {
    assert(
      `Unknown unit "${unit}". The valid ones are: ${UNITS.join(', ')}`,
      !unit || UNITS.includes(unit),
    );
    return (given) => {
      const sound = proxy.value;
      if (!sound) return false;
      const input = (given as Event | undefined)?.target;
      const amount = isRange(input)
        ? percentOf(input)
        : (toNumber(given) ?? toNumber(position) ?? NaN);
      const isPercentage = isRange(input) || (unit ? unit === 'percentage' : amount <= 100);
      const { start, length } = timelineOf(sound);
      if (!isPercentage) sound.position = unit === 'seconds' ? amount * 1000 : amount;
      else if (length) sound.position = start + (length * amount) / 100;
      return sound.position;
    };
  }
}
