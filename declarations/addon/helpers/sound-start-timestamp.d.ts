import type { Moment } from '../-private/templates/options';
import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
interface Named {
    /** When the audio begins, for a sound that has no dates of its own. */
    startsAt?: Moment;
}
/**
 * The Date at which the audio begins: the sound's own `startTime`, else `startsAt`. With neither it
 * is `undefined`.
 */
export default class SoundStartTimestamp extends SoundHelper<Date | undefined, Named> {
    protected read({ value }: SoundProxy, { startsAt }: Named): Date | undefined;
}
export {};
