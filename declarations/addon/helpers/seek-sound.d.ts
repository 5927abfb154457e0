import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
interface Named {
    position?: number | string;
    /** Without one, up to 100 is a percentage and anything above is milliseconds. */
    unit?: 'percentage' | 'seconds';
}
type Seek = (position?: number | string | Event) => number | false;
/** An action that seeks. It returns the new position, or false if nothing is loaded. */
export default class SeekSound extends SoundHelper<Seek, Named> {
    protected read(proxy: SoundProxy, { position, unit }: Named): Seek;
}
export {};
