import type { PositionOptions } from '../-private/templates/options';
import { PositionModifier } from '../-private/templates/position-modifier';
/**
 * Sets an element's width to the percentage played, and turns its pointer events off. On seekable
 * live audio, that covers `sound.seekableRange`. The element gets the attribute
 * `data-sound-position-progress`.
 */
export default class SoundPositionProgress extends PositionModifier<PositionOptions> {
}
