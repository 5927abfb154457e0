// What the slider modifiers do, once this has been downloaded.
import { registerDestructor } from '@ember/destroyable';
import { clockTime } from '../formats/clock-time';
import { clamp, toNumber } from '../formats/numbers';
import type { PositionOptions, Progress } from './position-modifier';
import type { SliderKind, SliderOptions, SliderState } from './slider-state';
import { SliderView } from './slider-view';

export interface PositionSliderOptions extends PositionOptions, SliderOptions {
  /** Hears each new position in whole milliseconds, with or without a sound. */
  onChangePosition?: (position: number) => unknown;
  /** What a screen reader says. On live audio, the two count from the start of its window. */
  valueText?: (position: number, duration: number | undefined) => string;
}

const POSITION = {
  marker: 'data-sound-position-slider',
  label: 'Position',
  step: 5000,
  page: 30_000,
};

const views = new WeakMap<object, SliderView>();

export function show(
  modifier: object,
  element: HTMLElement,
  kind: SliderKind,
  state: SliderState,
): void {
  if (views.has(modifier)) return views.get(modifier)!.show(state);
  const view = new SliderView(element, kind, state);
  views.set(modifier, view);
  registerDestructor(modifier, () => view.destroy());
}

const inEnglish = (position: number, duration: number | undefined): string =>
  `${clockTime(position)} of ${clockTime(duration)}`;

export function showPosition(
  modifier: object,
  element: HTMLElement,
  { sound, position, timeline: { start, length }, isTick }: Progress,
  { duration, triggers, onChangePosition, valueText }: PositionSliderOptions,
): void {
  const value = clamp(position - start, 0, length);
  const isEndless = (toNumber(duration) ?? sound?.duration) === Infinity && !length;
  const describe = valueText ?? (isEndless ? () => 'Live' : inEnglish);
  show(modifier, element, POSITION, {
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
