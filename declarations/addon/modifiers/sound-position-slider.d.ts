import type { PositionOptions, SliderOptions } from '../-private/templates/options';
import { PositionModifier } from '../-private/templates/position-modifier';
interface Named extends PositionOptions, SliderOptions {
    /** Called with each new position in whole milliseconds, with or without a sound. */
    onChangePosition?: (position: number) => unknown;
    /** What a screen reader says. On live audio, both count from the start of the seekable window. */
    valueText?: (position: number, duration: number | undefined) => string;
}
/** Makes an element seek the sound. */
export default class SoundPositionSlider extends PositionModifier<Named> {
    #private;
}
export {};
