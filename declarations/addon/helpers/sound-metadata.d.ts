import { SoundHelper, type KeyedValue } from '../-private/templates/sound-helper';
import type { Identifier, SoundProxy } from '../index';
interface Named {
    /** Gives only this member of the metadata. It may be a dotted path. */
    key?: string;
}
/** The sound's metadata. It does not need the sound to have loaded. */
export default class SoundMetadata extends SoundHelper<KeyedValue, Named> {
    protected read({ value }: SoundProxy, { key }: Named, identifier: Identifier): KeyedValue;
}
export {};
