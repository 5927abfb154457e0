import Component from '@glimmer/component';
import type { Identifier } from '../../index';
import type { PlayerModel } from './player-model';
interface Signature {
    Args: {
        player: PlayerModel;
        urlOf: (position: number, identifier: Identifier) => string;
    };
}
/** Shares a link to the place being heard, or else copies it. */
export default class ShareButton extends Component<Signature> {
    #private;
    notice: string | undefined;
    willDestroy(): void;
    share: () => void;
}
export {};
