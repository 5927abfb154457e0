import Component from '@glimmer/component';
import type { PlayerArgs } from '../-private/components/args';
import type { LoadOptions } from '../index';
import './stereo-player.css';
export type { Translation as Words } from '../-private/components/words';
export interface StereoPlayerSignature {
    Element: HTMLDivElement;
    /** Every option of `stereo.play` is an argument too. */
    Args: PlayerArgs & LoadOptions;
    /** Goes under the controls. */
    Blocks: {
        default: [];
    };
}
/** A whole player. It shows only the controls that apply to its sound. */
export default class StereoPlayer extends Component<StereoPlayerSignature> {
    private stereo;
    private get identifier();
    private get options();
}
