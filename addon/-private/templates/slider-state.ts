import type { SliderOptions } from './options';

export interface SliderState extends SliderOptions {
  /** From 0 to `max`, in any unit. */
  value: number;
  max: number;
  text: string;
  isDisabled?: boolean;
  /** Whether playback alone moved the value since the last update. */
  isTick?: boolean;
  change(value: number): void;
}

export interface SliderKind {
  marker: string;
  label: string;
  step: number;
  page: number;
  /** Whether a range input commits at each move, or only on release. */
  isContinuous?: boolean;
}

export const isRange = (element: unknown): element is HTMLInputElement =>
  (element as HTMLInputElement | null)?.type === 'range';

/** Skips a tick of under a pixel, since each write repaints, which is costly on a long page. */
export function needsRepaint(current: string, percent: number, isTick = false): boolean {
  return !isTick || !(Math.abs(parseFloat(current) - percent) < 0.15);
}
