import type { Moment } from '../-private/templates/options';
import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
interface Named {
    /** For a sound that has no dates of its own. */
    startsAt?: Moment;
}
/** The date at which the sound's audio begins. */
export default class SoundStartTimestamp extends SoundHelper<Date | undefined, Named> {
    protected read({ value }: SoundProxy, { startsAt }: Named): Date | undefined;
}
export {};
