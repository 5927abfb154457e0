import Component from '@glimmer/component';
import type { IconName } from './icon';
import type { PlayerModel } from './player-model';
/** One button in every state, so that it keeps the focus. */
export default class PlayButton extends Component<{
    Args: {
        player: PlayerModel;
    };
}> {
    get face(): {
        icon: IconName;
        label: string;
    };
}
