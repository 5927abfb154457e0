import Component from '@glimmer/component';
import { type Choice } from './menu';
import type { PlayerModel } from './player-model';
export default class SpeedMenu extends Component<{
    Args: {
        player: PlayerModel;
    };
}> {
    get speed(): number;
    get label(): string;
    get choices(): Choice[];
    choose: (speed: string) => void;
}
