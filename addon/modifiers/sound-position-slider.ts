import { clockTime } from '../-private/formats/clock-time';
import type { Identifier } from '../-private/formats/identifier';
import { toNumber } from '../-private/formats/numbers';
import { follow, type SoundArgs, type SoundOptions } from '../-private/templates/base';
import { followPosition } from '../-private/templates/follow-position';
import { Slider, type SliderOptions } from '../-private/templates/slider';

interface Named extends SliderOptions {
  /** These two override the sound's own, in milliseconds. */
  position?: number | string;
  duration?: number | string;
  /** Hears each new position in whole milliseconds, with or without a sound. */
  onChangePosition?: (position: number) => unknown;
}

const KIND = {
  marker: 'data-sound-position-slider',
  label: 'Position',
  step: 5000,
  page: 30_000,
};

/** Makes an element seek the sound. */
export default class SoundPositionSlider extends Slider<SoundArgs<Named>> {
  override modify(
    element: HTMLElement,
    [identifier]: [Identifier?],
    named: SoundOptions & Named,
  ): void {
    const sound = follow(this, identifier, named).value;
    const { triggers, onChangePosition } = named;
    const length = toNumber(named.duration) ?? sound?.duration ?? 0;
    const max = length < Infinity ? length : 0;
    const given = toNumber(named.position);
    const isDisabled = !max || !(sound ? sound.isSeekable : onChangePosition);
    const change = (to: number): void => {
      if (sound) sound.position = Math.round(to);
      onChangePosition?.(Math.round(to));
    };
    followPosition(this, sound, (position) => {
      const value = max && (given ?? position);
      const text =
        length === Infinity ? 'Live' : `${clockTime(value)} of ${clockTime(max || undefined)}`;
      this.show(element, KIND, { value, max, text, isDisabled, triggers, change });
    });
  }
}
