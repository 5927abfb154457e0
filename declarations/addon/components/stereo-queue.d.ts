import Component from '@glimmer/component';
import type { QueueItem } from '../index';
import '../-private/components/theme.css';
import type { WordArgs } from '../-private/components/args';
import '../-private/components/rows.css';
import './stereo-queue.css';
export interface StereoQueueSignature {
    Element: HTMLDivElement;
    Args: WordArgs & {
        /** `false` leaves out the "Shuffle" button. */
        shuffle?: boolean;
        /** `false` leaves out the "Repeat" button. */
        repeat?: boolean;
    };
    /** A row's own content, in place of its artwork and titles. It may hold links and buttons. */
    Blocks: {
        default: [item: QueueItem];
    };
}
/** The items of `stereo.queue`, to play, move and remove. */
export default class StereoQueue extends Component<StereoQueueSignature> {
    private stereo;
    private lastNotice;
    private showsPlayed;
    private focus;
    private get words();
    private get queue();
    /** Under `upNext`, the played items are folded away, unless `repeat` will bring them back. */
    private get foldsPlayed();
    private get foldedCount();
    /** Moving a row to or from above this index would fold an item away unheard. */
    private get firstMovable();
    private get rows();
    /** The latest first. */
    private get played();
    private get playedLabel();
    private get isUnfolded();
    private get hasTools();
    private get hasShuffle();
    private get hasRepeat();
    private get repeat();
    private get hasNothingToShuffle();
    /** A clear may be a logout, which must leave no title behind. */
    private get notice();
    /** The last removal, while it can be undone. */
    private get removal();
    private get removedText();
    private readonly rowActions;
    /** Gives the item the place of `target`. */
    private move;
    private undo;
    /** In a long list, the "Undo" button is too many presses of Tab away. */
    private undoByKey;
    private shuffle;
    private togglePlayed;
    private switchRepeat;
    /** Only another removal takes the place of one that can be undone. */
    private announce;
    private focusRow;
}
