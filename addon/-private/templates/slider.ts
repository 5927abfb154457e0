import { registerDestructor } from '@ember/destroyable';
import { percentage } from '../formats/numbers';
import { SliderInput } from './slider-input';
import { isRange, needsRepaint, type SliderKind, type SliderState } from './slider-state';

/** Drives a range input, or makes any other element a WAI-ARIA slider. */
export class Slider {
  readonly #element: HTMLElement;
  readonly #input: SliderInput;

  constructor(modifier: object, element: HTMLElement, kind: SliderKind) {
    const controller = new AbortController();
    registerDestructor(modifier, () => controller.abort());
    this.#element = element;
    this.#input = new SliderInput(element, kind, controller.signal);
    this.#addDefaults(kind);
  }

  update(state: SliderState): void {
    const element = this.#element;
    const percent = percentage(state.value, state.max);
    this.#input.update(state);
    // A screen reader says each new value of the focused slider, and would talk over the audio.
    const freezesAria = state.isTick && element.matches(':focus');
    if (!freezesAria) this.#write('aria-valuetext', state.text);
    if (isRange(element)) {
      this.#write('min', 0);
      this.#write('max', 100);
      element.toggleAttribute('disabled', !!state.isDisabled);
      if (!this.#input.isDragging && needsRepaint(element.value, percent, state.isTick))
        element.value = `${percent}`;
    } else {
      if (!freezesAria) this.#write('aria-valuenow', Math.round(percent));
      this.#write('aria-disabled', !!state.isDisabled);
    }
  }

  #addDefaults({ marker, label, isContinuous }: SliderKind): void {
    const element = this.#element;
    const defaults: Record<string, string | number> = isRange(element)
      ? { step: isContinuous ? 1 : 'any' }
      : { role: 'slider', tabindex: 0, 'aria-valuemin': 0, 'aria-valuemax': 100 };
    for (const [name, value] of Object.entries({ ...defaults, [marker]: '' })) {
      if (!element.hasAttribute(name)) this.#write(name, value);
    }
    const isLabelled =
      element.matches('[aria-label],[aria-labelledby],[title]') ||
      (element as HTMLInputElement).labels?.length;
    if (!isLabelled) this.#write('aria-label', label);
  }

  /** A screen reader may speak at each write, even of the same value. */
  #write(name: string, value: string | number | boolean): void {
    const text = `${value}`;
    if (this.#element.getAttribute(name) !== text) this.#element.setAttribute(name, text);
  }
}
