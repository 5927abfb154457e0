import Component from '@glimmer/component';
import type { PlayerModel } from './player-model';
import './heading.css';
interface Signature {
    Args: {
        player: PlayerModel;
        status: string | undefined;
        /** Gives a sound with no metadata a name and a tile. */
        fillsBlanks?: boolean;
    };
    /** Goes before the byline. */
    Blocks: {
        default: [];
    };
}
/** The artwork, the titles and the status. */
export default class Heading extends Component<Signature> {
    get title(): string;
    get byline(): string;
}
export {};
