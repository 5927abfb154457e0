import Component from '@glimmer/component';
import type { QueueItem } from '../index';
import '../-private/components/theme.css';
import type { WordArgs } from '../-private/components/args';
import '../-private/components/rows.css';
import './stereo-queue.css';
/** The arguments and the blocks of `<StereoQueue>`. */
export interface StereoQueueSignature {
    /** The `group` that holds the list and its buttons. */
    Element: HTMLDivElement;
    /** Its words, and which buttons it has. The items come from `stereo.queue`. */
    Args: WordArgs & {
        /** `false` leaves out the "Shuffle" button. */
        shuffle?: boolean;
        /** `false` leaves out the "Repeat" button. */
        repeat?: boolean;
    };
    /** Content of your own for each row. */
    Blocks: {
        /**
         * Replaces a row's artwork and titles, and is given its item. A press on it plays the row,
         * except on its own links, buttons and fields. It should keep no state of its own, since a
         * queue of over 50 items renders only the rows near the view.
         */
        default: [item: QueueItem];
    };
}
/**
 * Lists `stereo.queue`, to play, move and remove its items. A row is named by its `metadata.title`,
 * or else by its file's name. The item that is being heard, or was heard last, has `aria-current`.
 * Under `upNext` the list begins with that item, and a button unfolds the played ones.
 *
 * - A press on a row plays it. A double tap counts as one press.
 * - A row is dragged by its grip, with a mouse or a finger. Escape cancels the drag.
 * - "Move up", "Move down" and "Remove" keep the keyboard's place in the list, and are announced.
 * - A removal offers "Undo", until the next removal or a clear. Ctrl+Z or ⌘Z does the same.
 * - Two buttons above the list shuffle it, and set whether it repeats.
 *
 * It takes the CSS properties of `<StereoPlayer>`, among them `--stereo-list-height`.
 */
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
