import { SoundHelper, type KeyedValue } from '../-private/templates/sound-helper';
import type { Identifier, SoundProxy } from '../index';
interface Named {
    /** A name, or a dotted path. */
    key?: string;
}
/** The sound's metadata, or one value in it, even before a load. */
export default class SoundMetadata extends SoundHelper<KeyedValue, Named> {
    protected read({ value }: SoundProxy, { key }: Named, identifier: Identifier): KeyedValue;
}
export {};
