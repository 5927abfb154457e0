import { PositionModifier, type PositionOptions, type Progress } from '../-private/templates/position-modifier';
import type { SliderOptions } from '../-private/templates/slider-state';
interface Named extends PositionOptions, SliderOptions {
    /** Hears each new position in whole milliseconds, with or without a sound. */
    onChangePosition?: (position: number) => unknown;
    /** What a screen reader says. On live audio, the two count from the start of its window. */
    valueText?: (position: number, duration: number | undefined) => string;
}
/** Makes an element seek the sound. */
export default class SoundPositionSlider extends PositionModifier<Named> {
    #private;
    protected show(element: HTMLElement, { sound, position, timeline: { start, length }, isTick }: Progress, { duration, triggers, onChangePosition, valueText }: Named): void;
}
export {};
