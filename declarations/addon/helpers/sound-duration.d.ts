import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
type Value = number | string | undefined;
interface Named {
    /**
     * `time` gives `03:07`, `1:02:03`, or `∞` for a stream. An unknown format counts as none, with a
     * warning in development.
     */
    format?: 'time';
    /** The length to give until the sound has loaded, in milliseconds. It is not passed to a load. */
    duration?: number | string;
    /** What to give, unformatted, while no length is known. */
    defaultValue?: Value;
}
/**
 * The sound's length in milliseconds. Until the sound has loaded, it gives `duration`, else
 * `defaultValue`, else `undefined`, which as a time is `--:--`.
 */
export default class SoundDuration extends SoundHelper<Value, Named> {
    protected static readonly ownNames: string[];
    protected read({ value: sound }: SoundProxy, { format, duration, defaultValue }: Named): Value;
}
export {};
