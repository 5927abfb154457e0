import {
  PositionModifier,
  type PositionOptions,
  type Progress,
} from '../-private/templates/position-modifier';
import { isWorthShowing } from '../-private/templates/slider-state';

/** Sets an element's width to the percentage played. */
export default class SoundPositionProgress extends PositionModifier<PositionOptions> {
  protected override show(element: HTMLElement, { percent, isTick }: Progress): void {
    const { style } = element;
    // The width comes first, since apps' tests compare the whole `style` attribute.
    if (isWorthShowing(style.width, percent, isTick)) style.width = `${percent}%`;
    style.pointerEvents = 'none';
    element.toggleAttribute('data-sound-position-progress', true);
  }
}
