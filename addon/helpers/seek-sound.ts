import { isRange } from '../-private/templates/slider';
import { percentage, toNumber } from '../-private/formats/numbers';
import type { SoundProxy } from '../-private/playback/sound-proxy';
import { assertOneOf, SoundHelper } from '../-private/templates/base';

interface Named {
  position?: number | string;
  /** Without one, up to 100 is a percentage and anything above is milliseconds. */
  unit?: 'percentage' | 'seconds';
}

type Seek = (position?: number | string | Event) => number | false;

function percentOf({ valueAsNumber, min, max }: HTMLInputElement): number {
  return percentage(valueAsNumber - Number(min), Number(max || 100) - Number(min));
}

/** An action that seeks. It returns the new position, or false if nothing is loaded. */
export default class SeekSound extends SoundHelper<Seek, Named> {
  protected override read(proxy: SoundProxy, { position, unit }: Named): Seek {
    assertOneOf('unit', unit, ['percentage', 'seconds']);
    return (given) => {
      const sound = proxy.value;
      if (!sound) return false;
      const input = (given as Event | undefined)?.target;
      const amount = isRange(input)
        ? percentOf(input)
        : (toNumber(given) ?? toNumber(position) ?? NaN);
      const isPercentage = isRange(input) || (unit ? unit === 'percentage' : amount <= 100);
      sound.position = amount * (isPercentage ? sound.duration / 100 : unit ? 1000 : 1);
      return sound.position;
    };
  }
}
