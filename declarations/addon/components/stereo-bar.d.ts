import Component from '@glimmer/component';
import '../-private/components/theme.css';
import type { ControlArgs } from '../-private/components/args';
import './stereo-bar.css';
export interface StereoBarSignature {
    Element: HTMLDivElement;
    Args: ControlArgs & {
        /** Space or K plays and pauses, J and L skip, and M mutes, anywhere in the page. */
        shortcuts?: boolean;
    };
    /** Goes under the controls of the open player. */
    Blocks: {
        default: [];
    };
}
/** A player for a whole app. It shows what the listener last asked for. */
export default class StereoBar extends Component<StereoBarSignature> {
    private readonly player;
    private get isShown();
    private get status();
    /** A sound keeps playing when its replacement fails, and still needs a pause button. */
    private get isOtherPlaying();
    private get next();
    private playNext;
    private pauseOther;
}
