import Component from '@glimmer/component';
import type { PlayerArgs } from '../-private/components/args';
import type { Controls } from '../-private/components/types';
import type { LoadOptions } from '../index';
export type { Controls, PlayerState } from '../-private/components/types';
export type { Translation as Words } from '../-private/components/words';
export interface StereoControlsSignature {
    /** The player's arguments. With neither `@identifier` nor `@queue`, it follows the selection. */
    Args: PlayerArgs & LoadOptions;
    Blocks: {
        default: [Controls];
    };
}
/** A player with no layout, and no element. It yields its parts, for an app to arrange. */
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
