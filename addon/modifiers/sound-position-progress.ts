import { percentage } from '../-private/formats/numbers';
import { PositionModifier, type PositionOptions } from '../-private/templates/position-modifier';
import { isVisibleMove } from '../-private/templates/slider-state';
import { timelineOf } from '../-private/templates/timeline';
import type { Sound } from '../index';

/** Sets an element's width to the percentage played. */
export default class SoundPositionProgress extends PositionModifier<PositionOptions> {
  protected override show(
    element: HTMLElement,
    sound: Sound | undefined,
    position: number,
    { duration }: PositionOptions,
  ): void {
    const { style } = element;
    const { start, length } = timelineOf(sound, duration);
    const percent = percentage(position - start, length);
    // The width comes first, since apps' tests compare the whole `style` attribute.
    if (isVisibleMove(style.width, percent)) style.width = `${percent}%`;
    style.pointerEvents = 'none';
    element.toggleAttribute('data-sound-position-progress', true);
  }
}
