import type { PositionOptions, SliderOptions } from '../-private/templates/options';
import { PositionModifier } from '../-private/templates/position-modifier';
interface Named extends PositionOptions, SliderOptions {
    /** Called with each new position in whole milliseconds, with or without a sound. */
    onChangePosition?: (position: number) => unknown;
    /**
     * Gives what a screen reader says: in English, such as "03:07 of 10:00", unless given. Both
     * arguments are milliseconds, which on live audio count from the start of the seekable window.
     */
    valueText?: (position: number, duration: number | undefined) => string;
}
/**
 * Makes an element seek the sound, and gives it the attribute `data-sound-position-slider`. On
 * seekable live audio it covers `sound.seekableRange`.
 *
 * An `<input type="range">` runs from 0 to 100, and is disabled until the sound can seek. It seeks
 * when the thumb is let go, and playback does not move a thumb that is held.
 *
 * On any other element it takes clicks, and drags by touch or the main mouse button. That element
 * follows the WAI-ARIA slider pattern. Either kind gets the English label "Position" unless it has
 * one. A finger that scrolls the page over it does not move it.
 *
 * The arrow keys move 5 s, Page Up and Page Down move 30 s, and Home and End go to the ends. While
 * it has the focus, playback does not change what it tells a screen reader.
 */
export default class SoundPositionSlider extends PositionModifier<Named> {
    #private;
}
export {};
