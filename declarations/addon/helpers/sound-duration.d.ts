import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
type Value = number | string | undefined;
interface Named {
    format?: 'time';
    /** Used until the sound has loaded. */
    duration?: number | string;
    defaultValue?: Value;
}
/** The sound's length, in milliseconds or as a clock time. */
export default class SoundDuration extends SoundHelper<Value, Named> {
    protected static readonly ownNames: string[];
    protected read({ value: sound }: SoundProxy, { format, duration, defaultValue }: Named): Value;
}
export {};
