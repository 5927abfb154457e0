import Component from '@glimmer/component';
import type { PlayerModel } from './player-model';
import './controls.css';
/** Where the sound goes, and how loud. */
export default class Output extends Component<{
    Args: {
        player: PlayerModel;
    };
}> {
    get offersCasting(): boolean;
}
