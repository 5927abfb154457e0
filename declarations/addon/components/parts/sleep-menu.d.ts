import Component from '@glimmer/component';
import { type Choice } from './menu';
import type { PlayerModel } from './player-model';
export default class SleepMenu extends Component<{
    Args: {
        player: PlayerModel;
    };
}> {
    /** What was chosen here, and the most time that it can have left. More means a timer set elsewhere. */
    last: {
        value: string;
        ms: number;
    } | undefined;
    get sleepsIn(): number | undefined;
    get timeLeft(): string | undefined;
    get chosen(): string;
    get choices(): Choice[];
    choose: (value: string) => void;
}
