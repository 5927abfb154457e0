import { isDestroying, registerDestructor } from '@ember/destroyable';
import { percentage } from '../formats/numbers';
import { lazy } from '../utils/lazy';
import { isRange, type SliderKind, type SliderState } from './slider-state';
import type { SliderView } from './slider-view';

const withView = lazy(() => import('./slider-view'));

/** A modifier's slider. Its code is fetched when the first one is rendered. */
export class Slider {
  #state: SliderState;
  #view: SliderView | undefined;

  constructor(modifier: object, element: HTMLElement, kind: SliderKind, state: SliderState) {
    this.#state = state;
    // A range input would show its thumb in the middle meanwhile.
    if (isRange(element)) element.value = `${percentage(state.value, state.max)}`;
    registerDestructor(modifier, () => this.#view?.destroy());
    withView(({ SliderView }) => {
      if (!isDestroying(modifier)) this.#view = new SliderView(element, kind, this.#state);
    });
  }

  show(state: SliderState): void {
    this.#state = state;
    this.#view?.show(state);
  }
}
