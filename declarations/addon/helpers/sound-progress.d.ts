import { SoundHelper, type KeyedValue } from '../-private/templates/sound-helper';
import type { Identifier, SoundProxy } from '../index';
declare const KEYS: readonly ["position", "duration", "isFinished", "percent"];
interface Named {
    /**
     * Gives only this value. `percent` runs from 0 to 100: it is 100 for a finished file, and 0 while
     * the length is unknown.
     */
    key?: (typeof KEYS)[number];
}
/**
 * How far the listener has got in a file, as `{ position, duration, isFinished, updatedAt }`, or
 * `undefined` for one that was never heard. It needs `rememberPositions` in the config. It makes no
 * request, so a long list can use it in every row.
 */
export default class SoundProgress extends SoundHelper<KeyedValue, Named> {
    protected read(_proxy: SoundProxy, named: Named, identifier: Identifier): KeyedValue;
}
export {};
