import Component from '@glimmer/component';
import type { ControlArgs } from '../-private/components/args';
import './stereo-bar.css';
export interface StereoBarSignature {
    Element: HTMLDivElement;
    Args: ControlArgs & {
        /** Space or K plays and pauses, J and L skip, and M mutes, anywhere in the page. */
        shortcuts?: boolean;
        /** `false` leaves out the queue's "Shuffle" button. */
        shuffle?: boolean;
        /** `false` leaves out the queue's "Repeat" button. */
        repeat?: boolean;
    };
    /** Goes under the controls of the open player. */
    Blocks: {
        default: [];
    };
}
/** A player for a whole app. It shows what the listener last asked for. */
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
