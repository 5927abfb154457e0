import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
interface Named {
    /** How far to skip, in milliseconds: 15000 unless given. */
    increment?: number | string;
}
/** Returns a function that skips back. The function returns `false` if the sound has not loaded. */
export default class RewindSound extends SoundHelper<() => boolean, Named> {
    protected read(proxy: SoundProxy, named: Named): () => boolean;
}
export {};
