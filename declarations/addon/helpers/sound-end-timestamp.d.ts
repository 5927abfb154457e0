import type { Moment } from '../-private/templates/options';
import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
interface Named {
    /** When the audio ends, for a sound that has no dates of its own. */
    endsAt?: Moment;
    /** When the audio begins, for a sound that has no dates of its own. */
    startsAt?: Moment;
    /** The milliseconds to add to `startsAt`: the sound's length unless given. */
    duration?: number | string;
}
/**
 * The Date at which the audio ends: the sound's own `endTime`, else `endsAt`, else `startsAt` plus
 * the duration. With none of those it is `undefined`.
 */
export default class SoundEndTimestamp extends SoundHelper<Date | undefined, Named> {
    protected static readonly ownNames: string[];
    protected read({ value }: SoundProxy, { startsAt, endsAt, duration }: Named): Date | undefined;
}
export {};
