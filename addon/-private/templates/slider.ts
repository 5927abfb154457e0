import { registerDestructor } from '@ember/destroyable';
import { percentage } from '../formats/numbers';
import { lazy } from '../lazy';
import { isVisibleMove } from './follow-position';
import { Modifier } from './managers';
import type { SliderInput } from './slider-input';

export interface SliderOptions {
  /** The events that move a slider which is not a range input: `click`, `mousedown` and `tap` unless given. */
  triggers?: string | readonly string[];
}

export interface SliderState extends SliderOptions {
  /** From 0 to `max`, in whatever unit the slider is about. */
  value: number;
  max: number;
  text: string;
  isDisabled?: boolean;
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

const withInput = lazy(() => import('./slider-input'));

/** Shows a value on a range input, or on any other element as a WAI-ARIA slider. */
export class Slider<Args> extends Modifier<{ Element: HTMLElement; Args: Args }> {
  #state: SliderState | undefined;
  #input: SliderInput | undefined;

  protected show(element: HTMLElement, kind: SliderKind, state: SliderState): void {
    // A screen reader may speak at each write, even of the same value.
    const write = (name: string, value: string | number | boolean): unknown =>
      element.getAttribute(name) === `${value}` || element.setAttribute(name, `${value}`);
    const isFirst = !this.#state;
    const percent = percentage(state.value, state.max);
    this.#state = state;
    this.#input?.update(state);

    if (isFirst) {
      const isLabelled =
        element.matches('[aria-label],[aria-labelledby],[title]') ||
        (element as HTMLInputElement).labels?.length;
      const defaults: Record<string, string | number> = isRange(element)
        ? { step: kind.isContinuous ? 1 : 'any' }
        : { role: 'slider', tabindex: 0, 'aria-valuemin': 0, 'aria-valuemax': 100 };
      for (const [name, value] of Object.entries({ ...defaults, [kind.marker]: '' }))
        if (!element.hasAttribute(name)) write(name, value);
      if (!isLabelled) write('aria-label', kind.label);
      const life = new AbortController();
      registerDestructor(this, () => life.abort());
      withInput(
        ({ SliderInput }) =>
          (this.#input = new SliderInput(element, kind, this.#state!, life.signal)),
      );
    }
    write('aria-valuetext', state.text);
    if (isRange(element)) {
      write('min', 0);
      write('max', 100);
      element.toggleAttribute('disabled', !!state.isDisabled);
      if (!this.#input?.isDragging && isVisibleMove(element.value, percent))
        element.value = `${percent}`;
    } else {
      write('aria-valuenow', Math.round(percent));
      write('aria-disabled', !!state.isDisabled);
    }
  }
}
