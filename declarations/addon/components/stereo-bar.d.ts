import Component from '@glimmer/component';
import type { ControlArgs } from '../-private/components/args';
import './stereo-bar.css';
/** The arguments and the blocks of `<StereoBar>`. */
export interface StereoBarSignature {
    /** The bar itself, which is a `region` landmark. */
    Element: HTMLDivElement;
    /** What the bar offers. Its sound and the options for that come from the selection. */
    Args: ControlArgs & {
        /**
         * Makes Space, K, J, L and M work in the whole page. They leave a field or a control alone
         * while it has the focus. A link does not count as a control, and a button that has just been
         * pressed keeps only Space.
         */
        shortcuts?: boolean;
        /** `false` leaves out the queue's "Shuffle" button. */
        shuffle?: boolean;
        /** `false` leaves out the queue's "Repeat" button. */
        repeat?: boolean;
    };
    /** Content of your own for the bar's dialog. */
    Blocks: {
        /** Goes under the controls, in the bar's dialog. */
        default: [];
    };
}
/**
 * A player for a whole app, fixed to the bottom of the screen. It shows `stereo.selection`, and
 * takes no room while there is none. After a reload, all of it works before Play, and requests no
 * audio.
 *
 * It is one row: the artwork, the titles, the progress, Play, and "Next track" when the queue has
 * one. A screen of 768 px or more adds the skips, the position slider, the times and the volume.
 * After a failure it offers "Try again", and if the earlier sound still plays, a button to pause
 * that. While nothing plays, "Close the bar" dismisses the selection and keeps the place.
 *
 * A press on the titles opens a modal dialog with the whole player, the chapters, the transcript
 * and the queue. A small screen has a tab for each list. Escape and the browser's Back close it.
 * For that it adds a history entry with the page's own URL, and takes the entry back as it closes.
 *
 * It has the keys, the `data-state` and the CSS properties of `<StereoPlayer>`, and these:
 *
 * - `data-muted` is present while the volume is 0.
 * - `--stereo-bar-z-index` sets its `z-index`: 100 unless set.
 * - `--stereo-bar-height` is set by the bar, on the root element. It includes a phone's safe area
 *   if the page's viewport has `viewport-fit=cover`.
 */
export default class StereoBar extends Component<StereoBarSignature> {
    private stereo;
    private get isShown();
    /** A sound keeps playing when its replacement fails, and still needs a pause button. */
    private isOtherPlaying;
    private isClosable;
    private leaveNext;
    private pauseOther;
    private dismiss;
}
