import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
interface Named {
    /** In milliseconds; 15,000 unless given. */
    increment?: number | string;
}
/** An action that skips back. It returns false if nothing is loaded. */
export default class RewindSound extends SoundHelper<() => boolean, Named> {
    protected read(proxy: SoundProxy, named: Named): () => boolean;
}
export {};
