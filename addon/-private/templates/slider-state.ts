import type { SliderOptions } from './options';

export interface SliderState extends SliderOptions {
  /** From 0 to `max`, in whatever unit the slider is about. */
  value: number;
  max: number;
  text: string;
  isDisabled?: boolean;
  /** Whether playback alone has moved it since it was last shown. */
  isTick?: boolean;
  change(value: number): void;
}

export interface SliderKind {
  marker: string;
  label: string;
  step: number;
  page: number;
  /** Whether each move of a range input's thumb counts, or only letting go of it. */
  isContinuous?: boolean;
}

export const isRange = (element: unknown): element is HTMLInputElement =>
  (element as HTMLInputElement | null)?.type === 'range';

/** Each write makes the browser paint, which on a long page costs far more than a move under a pixel is worth. */
export function needsRepaint(current: string, percent: number, isTick = false): boolean {
  return !isTick || !(Math.abs(parseFloat(current) - percent) < 0.15);
}
