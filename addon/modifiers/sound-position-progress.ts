import type { Identifier } from '../-private/formats/identifier';
import { percentage, toNumber } from '../-private/formats/numbers';
import { follow, type SoundArgs, type SoundOptions } from '../-private/templates/base';
import { followPosition, isVisibleMove } from '../-private/templates/follow-position';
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
    const given = toNumber(named.position);
    const duration = toNumber(named.duration) ?? sound?.duration;
    element.toggleAttribute('data-sound-position-progress', true);
    element.style.pointerEvents = 'none';
    followPosition(this, sound, (position) => {
      const percent = percentage(given ?? position, duration);
      if (isVisibleMove(element.style.width, percent)) element.style.width = `${percent}%`;
    });
  }
}
