import type { PositionOptions } from '../-private/templates/options';
import { PositionModifier } from '../-private/templates/position-modifier';
/** Sets an element's width to the percentage played. */
export default class SoundPositionProgress extends PositionModifier<PositionOptions> {
}
