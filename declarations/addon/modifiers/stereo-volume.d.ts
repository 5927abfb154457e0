import Modifier from 'ember-modifier';
import type { SliderOptions } from '../-private/templates/options';
interface Named extends SliderOptions {
    /** Called with each new volume, from 0 to 100. */
    onChangeVolume?: (volume: number) => unknown;
}
/** Makes an element set the volume. */
export default class StereoVolume extends Modifier<{
    Element: HTMLElement;
    Args: {
        Positional: [];
        Named: Named;
    };
}> {
    #private;
    private stereo;
    modify(element: HTMLElement, _: [], { triggers, onChangeVolume }: Named): void;
}
export {};
