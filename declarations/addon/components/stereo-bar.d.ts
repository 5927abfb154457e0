import Component from '@glimmer/component';
import type { Stereo } from '../index';
import './parts/theme.css';
import { PlayerModel, type ControlArgs, type Subject } from './parts/player-model';
import type { Step } from './parts/steps';
import { type Words } from './parts/words';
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
/** The one player of a whole app. It shows what the listener last asked for. */
export default class StereoBar extends Component<StereoBarSignature> {
    stereo: Stereo;
    readonly player: PlayerModel;
    get words(): Words;
    get subject(): Subject | undefined;
    get isShown(): boolean;
    get status(): string | undefined;
    /** A sound plays on when the one that was to follow it fails, and the listener must be able to pause it. */
    get isOtherPlaying(): boolean;
    get next(): Step | undefined;
    playNext: (event: Event) => void;
    pauseOther: (event: Event) => void;
}
