import Component from '@glimmer/component';
import type { PlayerModel } from './player-model';
/** The download button, for a sound that is a file. */
export default class Download extends Component<{
    Args: {
        player: PlayerModel;
    };
}> {
    get applies(): boolean;
}
