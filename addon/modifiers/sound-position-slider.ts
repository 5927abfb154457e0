import { clockTime } from '../-private/formats/clock-time';
import { clamp, toNumber } from '../-private/formats/numbers';
import type { PositionOptions, SliderOptions } from '../-private/templates/options';
import { PositionModifier, type PositionState } from '../-private/templates/position-modifier';
import { Slider } from '../-private/templates/slider';

interface Named extends PositionOptions, SliderOptions {
  /** Called with each new position in whole milliseconds, with or without a sound. */
  onChangePosition?: (position: number) => unknown;
  /** What a screen reader says. On live audio, both count from the start of the seekable window. */
  valueText?: (position: number, duration: number | undefined) => string;
}

const POSITION = {
  marker: 'data-sound-position-slider',
  label: 'Position',
  step: 5000,
  page: 30_000,
};

const inEnglish = (position: number, duration: number | undefined): string =>
  `${clockTime(position)} of ${clockTime(duration)}`;

/** Makes an element seek the sound. */
export default class SoundPositionSlider extends PositionModifier<Named> {
  #slider: Slider | undefined;

  /** @internal */
  protected override apply(
    element: HTMLElement,
    { sound, position, timeline: { start, length }, isTick }: PositionState,
    { duration, triggers, onChangePosition, valueText }: Named,
  ): void {
    const value = clamp(position - start, 0, length);
    const isEndless = (toNumber(duration) ?? sound?.duration) === Infinity && !length;
    const describe = valueText ?? (isEndless ? () => 'Live' : inEnglish);
    this.#slider ??= new Slider(this, element, POSITION);
    this.#slider.update({
      value,
      max: length,
      text: describe(value, length || undefined),
      isDisabled: !length || !(sound ? sound.isSeekable : onChangePosition),
      isTick,
      triggers,
      change(to) {
        const ms = Math.round(start + to);
        if (sound) sound.position = ms;
        onChangePosition?.(ms);
      },
    });
  }
}
