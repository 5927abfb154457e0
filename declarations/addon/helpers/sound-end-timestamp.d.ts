import type { Moment } from '../-private/templates/options';
import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
interface Named {
    /** All three arguments are for a sound that has no dates of its own. */
    endsAt?: Moment;
    startsAt?: Moment;
    duration?: number | string;
}
/** The date at which the sound's audio ends. */
export default class SoundEndTimestamp extends SoundHelper<Date | undefined, Named> {
    protected static readonly ownNames: string[];
    protected read({ value }: SoundProxy, { startsAt, endsAt, duration }: Named): Date | undefined;
}
export {};
