import { PositionModifier, type PositionOptions, type Progress } from '../-private/templates/position-modifier';
/** Sets an element's width to the percentage played. */
export default class SoundPositionProgress extends PositionModifier<PositionOptions> {
    protected show(element: HTMLElement, { percent, isTick }: Progress): void;
}
