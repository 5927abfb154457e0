import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
type Value = number | string | undefined;
interface Named {
    /**
     * `time` gives `03:07`, and renders only once a second. `percent` and `percentage` give 0 to 100,
     * which on seekable live audio covers `sound.seekableRange`. An unknown format counts as none,
     * with a warning in development.
     */
    format?: 'time' | 'percent' | 'percentage';
    /** A position to use in place of the sound's, in milliseconds. */
    position?: number | string;
    /** The length that a percentage is of, in milliseconds: the sound's own unless given. */
    duration?: number | string;
    /** What to give, unformatted, until the sound has loaded. */
    defaultValue?: Value;
}
/**
 * The sound's position in milliseconds. Until the sound has loaded, it gives `defaultValue`, else
 * `undefined`, which is `00:00` as a time and 0 as a percentage.
 */
export default class SoundPosition extends SoundHelper<Value, Named> {
    #private;
    protected static readonly ownNames: string[];
    protected read({ value: sound }: SoundProxy, named: Named): Value;
}
export {};
