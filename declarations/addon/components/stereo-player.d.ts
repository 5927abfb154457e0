import type { LoadOptions } from '../index';
import '../-private/components/theme.css';
import type { ControlArgs, SoundComponentArgs } from '../-private/components/args';
import SoundComponent from '../-private/components/sound-component';
import './stereo-player.css';
export type { Translation as Words } from '../-private/components/words';
interface OwnArgs extends SoundComponentArgs, ControlArgs {
    /** Shows and plays `stereo.queue`, in place of `@identifier`. */
    queue?: boolean;
}
export interface StereoPlayerSignature {
    Element: HTMLDivElement;
    /** Every option of `stereo.play` is an argument too. */
    Args: OwnArgs & LoadOptions;
    /** Goes under the controls. */
    Blocks: {
        default: [];
    };
}
/** A whole player. It shows only the controls that apply to its sound. */
export default class StereoPlayer extends SoundComponent<StereoPlayerSignature> {
    private readonly player;
    /** A seek before the first play wins over `@position`. */
    private seekedSound;
    private get item();
    private get options();
    private get linkedPosition();
    /** `@position`, until the sound has played or seeked, on this page or before a reload. */
    private get startsAt();
    private get label();
    private get nav();
    private recordSeek;
    /** Hover or focus comes well before a click, which leaves time to fetch hls.js. */
    private prewarm;
}
