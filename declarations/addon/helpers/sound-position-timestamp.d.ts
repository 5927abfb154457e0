import type { Moment } from '../-private/templates/options';
import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
interface Named {
    /** Both arguments are for a sound that has no dates of its own. */
    startsAt?: Moment;
    position?: number | string;
}
/** The date of the audio at the current position. */
export default class SoundPositionTimestamp extends SoundHelper<Date | undefined, Named> {
    protected read({ value }: SoundProxy, { startsAt, position }: Named): Date | undefined;
}
export {};
