import { PositionModifier, type Progress } from '../-private/templates/position-modifier';
import { sliderCode } from '../-private/templates/slider';
import type { PositionSliderOptions } from '../-private/templates/sliders';

/** Makes an element seek the sound. */
export default class SoundPositionSlider extends PositionModifier<PositionSliderOptions> {
  protected override show(
    element: HTMLElement,
    progress: Progress,
    named: PositionSliderOptions,
  ): void {
    sliderCode(element, progress.percent)?.showPosition(this, element, progress, named);
  }
}
