import { percentage } from '../-private/formats/numbers';
import {
  PositionModifier,
  type Playhead,
  type PositionOptions,
} from '../-private/templates/position-modifier';
import { isWorthShowing } from '../-private/templates/slider-state';
import { timelineOf } from '../-private/templates/timeline';

/** Sets an element's width to the percentage played. */
export default class SoundPositionProgress extends PositionModifier<PositionOptions> {
  protected override show(
    element: HTMLElement,
    { sound, position, isTick }: Playhead,
    { duration }: PositionOptions,
  ): void {
    const { style } = element;
    const { start, length } = timelineOf(sound, duration);
    const percent = percentage(position - start, length);
    // The width comes first, since apps' tests compare the whole `style` attribute.
    if (isWorthShowing(style.width, percent, isTick)) style.width = `${percent}%`;
    style.pointerEvents = 'none';
    element.toggleAttribute('data-sound-position-progress', true);
  }
}
