import { service } from '@ember/service';
import Modifier from 'ember-modifier';
import { sliderCode } from '../-private/templates/slider';
import type { SliderOptions, SliderState } from '../-private/templates/slider-state';
import type { Stereo } from '../index';

interface Named extends SliderOptions {
  /** Hears each new volume, from 0 to 100. */
  onChangeVolume?: (volume: number) => unknown;
}

const KIND = {
  marker: 'data-stereo-volume',
  label: 'Volume',
  step: 5,
  page: 20,
  isContinuous: true,
};

/** Makes an element set the volume. */
export default class StereoVolume extends Modifier<{
  Element: HTMLElement;
  Args: { Positional: []; Named: Named };
}> {
  @service declare private stereo: Stereo;

  override modify(element: HTMLElement, _: [], { triggers, onChangeVolume }: Named): void {
    const { stereo } = this;
    const state: SliderState = {
      value: stereo.volume,
      max: 100,
      text: `${Math.round(stereo.volume)}%`,
      triggers,
      change(to) {
        stereo.volume = Math.round(to);
        onChangeVolume?.(stereo.volume);
      },
    };
    sliderCode(element, stereo.volume)?.show(this, element, KIND, state);
  }
}
