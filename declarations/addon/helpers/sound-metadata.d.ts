import { SoundHelper } from '../-private/templates/sound-helper';
import type { Identifier, SoundProxy } from '../index';
type Value = any;
interface Named {
    /** A name, or a dotted path. */
    key?: string;
}
/** The sound's metadata, or one value in it. It need not have loaded. */
export default class SoundMetadata extends SoundHelper<Value, Named> {
    protected read({ value }: SoundProxy, { key }: Named, identifier: Identifier): Value;
}
export {};
