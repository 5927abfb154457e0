import type { Identifier } from '../-private/formats/identifier';
import { percentage, toNumber } from '../-private/formats/numbers';
import { follow, type SoundArgs, type SoundOptions } from '../-private/templates/base';
import { Modifier } from '../-private/templates/managers';

interface Named {
  /** These two override the sound's own, in milliseconds. */
  position?: number | string;
  duration?: number | string;
}

/** Sets an element's width to the percentage played. */
export default class SoundPositionProgress extends Modifier<{
  Element: HTMLElement;
  Args: SoundArgs<Named>;
}> {
  override modify(
    element: HTMLElement,
    [identifier]: [Identifier?],
    named: SoundOptions & Named,
  ): void {
    const sound = follow(this, identifier, named).value;
    const position = toNumber(named.position) ?? sound?.position;
    element.toggleAttribute('data-sound-position-progress', true);
    element.style.pointerEvents = 'none';
    element.style.width = `${percentage(position, toNumber(named.duration) ?? sound?.duration)}%`;
  }
}
