import Modifier from 'ember-modifier';
import type { SliderOptions } from '../-private/templates/options';
interface Named extends SliderOptions {
    /** Called with each new volume, from 0 to 100. */
    onChangeVolume?: (volume: number) => unknown;
}
/**
 * Makes an element set the volume, and gives it the attribute `data-stereo-volume`. It takes no
 * identifier. An `<input type="range">` runs from 0 to 100.
 *
 * On any other element it takes clicks, and drags by touch or the main mouse button. That element
 * follows the WAI-ARIA slider pattern. Either kind gets the English label "Volume" unless it has
 * one. A finger that scrolls the page over it does not move it.
 *
 * The arrow keys change the volume by 5, and Page Up and Page Down by 20. Home is 0, and End is
 * 100. After a slide to 0, unmuting goes back to where the slide began.
 */
export default class StereoVolume extends Modifier<{
    Element: HTMLElement;
    Args: {
        Positional: [];
        Named: Named;
    };
}> {
    #private;
    private stereo;
    modify(element: HTMLElement, _: [], { triggers, onChangeVolume }: Named): void;
}
export {};
