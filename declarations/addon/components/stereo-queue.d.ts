import Component from '@glimmer/component';
import './parts/theme.css';
import type { WordArgs } from './parts/args';
import './parts/rows.css';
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
    private get words();
    private get queue();
    private get repeat();
    private get hasNothingToShuffle();
    private restoreFocus;
    /** The current item resumes instead of restarting. */
    private play;
    private move;
    private moveBy;
    private remove;
    private shuffle;
    private switchRepeat;
}
