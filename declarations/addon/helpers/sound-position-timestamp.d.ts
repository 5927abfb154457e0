import type { Moment } from '../-private/templates/options';
import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
interface Named {
    /** When the audio begins, for a sound that has no dates of its own. */
    startsAt?: Moment;
    /** The milliseconds to add to `startsAt`: the sound's position unless given. */
    position?: number | string;
}
/**
 * The Date of the audio being heard: the sound's own `currentTime`, else `startsAt` plus the
 * position. With neither it is `undefined`.
 */
export default class SoundPositionTimestamp extends SoundHelper<Date | undefined, Named> {
    protected read({ value }: SoundProxy, { startsAt, position }: Named): Date | undefined;
}
export {};
