import Component from '@glimmer/component';
import type { PlayerModel } from './player-model';
import './timeline.css';
/** The position slider and the times, or for a station the live badge. */
export default class Timeline extends Component<{
    Args: {
        player: PlayerModel;
    };
}> {
    showsRemaining: boolean;
    get hasSlider(): boolean;
    get chapter(): string | undefined;
    /** How far behind live it is, as a clock time. */
    get delay(): string | undefined;
    describe: (position: number, duration: number | undefined) => string;
    switchLength: () => void;
}
