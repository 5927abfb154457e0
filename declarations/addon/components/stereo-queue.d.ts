import Component from '@glimmer/component';
import '../-private/components/theme.css';
import type { WordArgs } from '../-private/components/args';
import '../-private/components/rows.css';
import './stereo-queue.css';
export interface StereoQueueSignature {
    Element: HTMLDivElement;
    Args: WordArgs;
}
/** The items of `stereo.queue`, to play, move and remove. */
export default class StereoQueue extends Component<StereoQueueSignature> {
    #private;
    private stereo;
    private statusText;
    private showsPlayed;
    private get words();
    private get queue();
    /** Under `upNext`, the played items are folded away, unless `repeat` will bring them back. */
    private get foldsPlayed();
    private get foldedCount();
    /** Moving an item to or from above this index would fold one away unheard. */
    private get firstMovable();
    private get rows();
    /** The latest first. */
    private get played();
    private get playedLabel();
    private get repeat();
    private get hasNothingToShuffle();
    private restoreFocus;
    /** The current item resumes instead of restarting. */
    private play;
    /** `from` and `to` are indexes of rows. */
    private move;
    private moveBy;
    private remove;
    private shuffle;
    private togglePlayed;
    private switchRepeat;
}
