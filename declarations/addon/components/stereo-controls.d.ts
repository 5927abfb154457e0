import Component from '@glimmer/component';
import type { PlayerArgs } from '../-private/components/args';
import type { Controls } from '../-private/components/types';
import type { LoadOptions } from '../index';
export type { Controls, PlayerState } from '../-private/components/types';
export type { Translation as Words } from '../-private/components/words';
/** The arguments and the blocks of `<StereoControls>`. */
export interface StereoControlsSignature {
    /** The arguments of `<StereoPlayer>`, with every option of `stereo.play`. */
    Args: PlayerArgs & LoadOptions;
    /** The layout, which is all that it renders. */
    Blocks: {
        /** Your layout. It is given the parts and the values of the player. */
        default: [Controls];
    };
}
/**
 * A player with no layout and no element. It yields `Controls`, the parts of the bar and the
 * player, for an app to arrange. With neither `@identifier` nor `@queue` it follows
 * `stereo.selection`, with that sound's own options.
 *
 * The keys of `<StereoPlayer>` work while a part has the focus. A part's own styles have no
 * specificity. It takes the font and the colour of the text around it, and the CSS properties of
 * `<StereoPlayer>` set other colours. Inside the block of the bar or the player, parts have the
 * stock theme and its stronger selectors.
 */
export default class StereoControls extends Component<StereoControlsSignature> {
    private readonly player;
    private readonly named;
    private readonly queued;
    private get isNamed();
    /** The selection has been given its own chapters and transcript, and needs no loader for those. */
    private get hasLoader();
    private get hasNextTrack();
    private region;
}
