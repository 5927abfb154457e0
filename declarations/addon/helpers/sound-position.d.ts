import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
type Value = number | string | undefined;
interface Named {
    format?: 'time' | 'percent' | 'percentage';
    /** `position` and `duration` override the sound's own. */
    position?: number | string;
    duration?: number | string;
    /** Used until the sound has loaded. */
    defaultValue?: Value;
}
/** The sound's position, in milliseconds, as a clock time or as a percentage. */
export default class SoundPosition extends SoundHelper<Value, Named> {
    #private;
    protected static readonly ownNames: string[];
    protected read({ value: sound }: SoundProxy, named: Named): Value;
}
export {};
