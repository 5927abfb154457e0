import { percentage } from '../formats/numbers';
import { SliderInput } from './slider-input';
import { isRange, isWorthShowing, type SliderKind, type SliderState } from './slider-state';

/** Shows a value on a range input, or on any other element as a WAI-ARIA slider, and takes input. */
export class SliderView {
  readonly #element: HTMLElement;
  readonly #input: SliderInput;
  readonly #life = new AbortController();

  constructor(element: HTMLElement, kind: SliderKind, state: SliderState) {
    this.#element = element;
    this.#input = new SliderInput(element, kind, state, this.#life.signal);
    this.#addDefaults(kind);
    this.show(state);
  }

  show(state: SliderState): void {
    const element = this.#element;
    const percent = percentage(state.value, state.max);
    this.#input.update(state);
    this.#write('aria-valuetext', state.text);
    if (isRange(element)) {
      this.#write('min', 0);
      this.#write('max', 100);
      element.toggleAttribute('disabled', !!state.isDisabled);
      if (!this.#input.isDragging && isWorthShowing(element.value, percent, state.isTick))
        element.value = `${percent}`;
    } else {
      this.#write('aria-valuenow', Math.round(percent));
      this.#write('aria-disabled', !!state.isDisabled);
    }
  }

  destroy(): void {
    this.#life.abort();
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
