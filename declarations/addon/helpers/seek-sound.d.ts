import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
interface Named {
    /** Where to seek to, in `unit`. */
    position?: number | string;
    /**
     * What the position is measured in. With no unit, up to 100 is a percentage and anything above is
     * milliseconds. An unknown unit fails an assertion.
     */
    unit?: 'percentage' | 'seconds';
}
type Seek = (position?: number | string | Event) => number | false;
/**
 * Returns a function that seeks. The function returns the new position in milliseconds, or `false`
 * if the sound has not loaded. A number that is passed to it wins over `position`, and so does a
 * range input's event, which counts as a percentage. On seekable live audio, a percentage covers
 * `sound.seekableRange`.
 */
export default class SeekSound extends SoundHelper<Seek, Named> {
    protected read(proxy: SoundProxy, { position, unit }: Named): Seek;
}
export {};
