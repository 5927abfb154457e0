import type { TOC } from '@ember/component/template-only';
import type { PlayerModel } from './player-model';
import type { Steps } from './steps';
import './controls.css';
interface Signature {
    Args: {
        player: PlayerModel;
        steps: Steps;
        fillsBlanks?: boolean;
    };
}
/** The titles and every control of a player. */
declare const Deck: TOC<Signature>;
export default Deck;
