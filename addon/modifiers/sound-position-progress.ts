import type { PositionOptions } from '../-private/templates/options';
import { PositionModifier, type PositionState } from '../-private/templates/position-modifier';
import { needsRepaint } from '../-private/templates/slider-state';

/**
 * Sets an element's width to the percentage played, and turns its pointer events off. On seekable
 * live audio, that covers `sound.seekableRange`. The element gets the attribute
 * `data-sound-position-progress`.
 */
export default class SoundPositionProgress extends PositionModifier<PositionOptions> {
  /** @internal */
  protected override apply(element: HTMLElement, { percent, isTick }: PositionState): void {
    const { style } = element;
    // The width comes first, since apps' tests compare the whole `style` attribute.
    if (needsRepaint(style.width, percent, isTick)) style.width = `${percent}%`;
    style.pointerEvents = 'none';
    element.toggleAttribute('data-sound-position-progress', true);
  }
}
