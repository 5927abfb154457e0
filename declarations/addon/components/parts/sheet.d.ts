import Component from '@glimmer/component';
import type { PlayerModel } from './player-model';
import { type Steps } from './steps';
import './sheet.css';
interface Signature {
    Args: {
        player: PlayerModel;
    };
    /** Goes under the controls. */
    Blocks: {
        default: [];
    };
}
/** The whole player in a modal dialog, and the button that opens it. Closed, it renders none of that. */
export default class Sheet extends Component<Signature> {
    isOpen: boolean;
    get steps(): Steps;
    open: () => void;
    /** The browser then gives the focus back, and fires `close` as it does for Escape. */
    close: ({ target }: Event) => void;
    closed: () => void;
}
export {};
