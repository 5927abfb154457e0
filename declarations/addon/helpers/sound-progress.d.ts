import { SoundHelper, type KeyedValue } from '../-private/templates/sound-helper';
import type { Identifier, SoundProxy } from '../index';
declare const KEYS: readonly ["position", "duration", "isFinished", "percent"];
interface Named {
    key?: (typeof KEYS)[number];
}
/** The listener's progress in a file, or one value in it, even before a load. */
export default class SoundProgress extends SoundHelper<KeyedValue, Named> {
    protected read(_proxy: SoundProxy, named: Named, identifier: Identifier): KeyedValue;
}
export {};
