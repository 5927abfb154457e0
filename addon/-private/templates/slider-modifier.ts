import { registerDestructor } from '@ember/destroyable';
import Modifier from 'ember-modifier';
import { Slider, type SliderKind, type SliderState } from './slider';

export interface SliderOptions {
  /** The events that move a slider which is not a range input: `click`, `mousedown` and `tap` unless given. */
  triggers?: string | readonly string[];
}

export class SliderModifier<Args> extends Modifier<{ Element: HTMLElement; Args: Args }> {
  #slider: Slider | undefined;

  protected show(element: HTMLElement, kind: SliderKind, state: SliderState): void {
    if (!this.#slider) registerDestructor(this, () => this.#slider!.destroy());
    (this.#slider ??= new Slider(element, kind)).show(state);
  }
}
