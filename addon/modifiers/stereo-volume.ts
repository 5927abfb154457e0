import { stereoOf } from '../-private/templates/base';
import { Slider, type SliderOptions } from '../-private/templates/slider';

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
export default class StereoVolume extends Slider<{ Positional: []; Named: Named }> {
  override modify(element: HTMLElement, _: [], { triggers, onChangeVolume }: Named): void {
    const stereo = stereoOf(this);
    this.show(element, KIND, {
      value: stereo.volume,
      max: 100,
      text: `${Math.round(stereo.volume)}%`,

      triggers,
      change(to) {
        stereo.volume = Math.round(to);
        onChangeVolume?.(stereo.volume);
      },
    });
  }
}
