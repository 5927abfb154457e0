import { SoundHelper } from '../-private/templates/sound-helper';
import type { Identifier, SoundProxy } from '../index';
type Value = any;
declare const KEYS: readonly ["position", "duration", "isFinished", "percent"];
interface Named {
    key?: (typeof KEYS)[number];
}
/** How far the listener has got in a file, or one value of that. The file need not have loaded. */
export default class SoundProgress extends SoundHelper<Value, Named> {
    protected read(_proxy: SoundProxy, named: Named, identifier: Identifier): Value;
}
export {};
