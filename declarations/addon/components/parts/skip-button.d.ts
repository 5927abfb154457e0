import Component from '@glimmer/component';
import type { Direction, PlayerModel } from './player-model';
interface Signature {
    Args: {
        player: PlayerModel;
        direction: Direction;
    };
}
/** It renders nothing for a sound that cannot be sought. */
export default class SkipButton extends Component<Signature> {
    get applies(): boolean;
    get isDisabled(): boolean;
    get seconds(): number;
    get label(): string;
    skip: () => void;
}
export {};
