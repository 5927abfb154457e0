import { clockTime } from '../-private/formats/clock-time';
import { clamp, toNumber } from '../-private/formats/numbers';
import { PositionModifier, type PositionOptions } from '../-private/templates/position-modifier';
import { Slider } from '../-private/templates/slider';
import type { SliderOptions, SliderState } from '../-private/templates/slider-state';
import { timelineOf } from '../-private/templates/timeline';
import type { Sound } from '../index';

interface Named extends PositionOptions, SliderOptions {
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
export default class SoundPositionSlider extends PositionModifier<Named> {
  #slider: Slider | undefined;

  protected override show(
    element: HTMLElement,
    sound: Sound | undefined,
    position: number,
    { duration, triggers, onChangePosition }: Named,
  ): void {
    const { start, length } = timelineOf(sound, duration);
    const value = clamp(position - start, 0, length);
    const isEndless = (toNumber(duration) ?? sound?.duration) === Infinity && !length;
    const state: SliderState = {
      value,
      max: length,
      text: isEndless ? 'Live' : `${clockTime(value)} of ${clockTime(length || undefined)}`,
      isDisabled: !length || !(sound ? sound.isSeekable : onChangePosition),
      triggers,
      change(to) {
        const ms = Math.round(start + to);
        if (sound) sound.position = ms;
        onChangePosition?.(ms);
      },
    };
    this.#slider ??= new Slider(this, element, KIND, state);
    this.#slider.show(state);
  }
}
