import type { Moment } from '../-private/templates/options';
import { SoundHelper } from '../-private/templates/sound-helper';
import { dateAfter } from '../-private/templates/values';
import type { SoundProxy } from '../index';

interface Named {
  /** Both arguments are for a sound that has no dates of its own. */
  startsAt?: Moment;
  position?: number | string;
}

/** The date of the audio at the current position. */
export default class SoundPositionTimestamp extends SoundHelper<Date | undefined, Named> {
  protected override read({ value }: SoundProxy, { startsAt, position }: Named): Date | undefined {
    return value?.currentTime ?? dateAfter(startsAt, position ?? value?.position);
  }
}
