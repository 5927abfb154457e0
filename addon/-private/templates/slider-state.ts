import type { SliderOptions } from './options';

export interface SliderState extends SliderOptions {
  /** From 0 to `max`, in any unit. */
  value: number;
  max: number;
  text: string;
  isDisabled?: boolean;
  /** Whether playback alone moved the value since the last update. */
  isTick?: boolean;
  /** `gesture` is one object for all the changes of a drag, or of a key that is held down. */
  change(value: number, gesture: object | undefined): void;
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
