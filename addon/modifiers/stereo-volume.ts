import { service } from '@ember/service';
import Modifier from 'ember-modifier';
import type { SliderOptions } from '../-private/templates/options';
import { Slider } from '../-private/templates/slider';
import type { Stereo } from '../index';

interface Named extends SliderOptions {
  /** Called with each new volume, from 0 to 100. */
  onChangeVolume?: (volume: number) => unknown;
}

const VOLUME = {
  marker: 'data-stereo-volume',
  label: 'Volume',
  step: 5,
  page: 20,
  isContinuous: true,
};

/**
 * Makes an element set the volume, and gives it the attribute `data-stereo-volume`. It takes no
 * identifier. An `<input type="range">` runs from 0 to 100.
 *
 * On any other element it takes clicks, and drags by touch or the main mouse button. That element
 * follows the WAI-ARIA slider pattern. Either kind gets the English label "Volume" unless it has
 * one. A finger that scrolls the page over it does not move it.
 *
 * The arrow keys change the volume by 5, and Page Up and Page Down by 20. Home is 0, and End is
 * 100. After a slide to 0, unmuting goes back to where the slide began.
 */
export default class StereoVolume extends Modifier<{
  Element: HTMLElement;
  Args: { Positional: []; Named: Named };
}> {
  @service declare private stereo: Stereo;

  #slider: Slider | undefined;
  #last: { gesture: object | undefined; levelBefore: number } | undefined;

  override modify(element: HTMLElement, _: [], { triggers, onChangeVolume }: Named): void {
    const { stereo } = this;
    this.#slider ??= new Slider(this, element, VOLUME);
    this.#slider.update({
      value: stereo.volume,
      max: 100,
      text: `${Math.round(stereo.volume)}%`,
      triggers,
      change: (to, gesture) => {
        this.#setVolume(Math.round(to), gesture);
        onChangeVolume?.(stereo.volume);
      },
    });
  }

  /** After a slide to 0, unmuting goes back to where it began, and not to its last step. */
  #setVolume(volume: number, gesture: object | undefined): void {
    const { mixer } = this.stereo._core;
    if (!gesture || gesture !== this.#last?.gesture)
      this.#last = { gesture, levelBefore: mixer.unmutedVolume };
    const { levelBefore } = this.#last;
    this.stereo.volume = volume;
    if (!volume && mixer.unmutedVolume !== levelBefore) mixer.setUnmutedVolume(levelBefore);
  }
}
