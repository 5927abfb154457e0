import type { TOC } from '@ember/component/template-only';
import type { PlayerModel } from './player-model';
import type { Steps } from './steps';
import './transport.css';
/** Play, and the skips and steps around it. */
declare const Transport: TOC<{
    Args: {
        player: PlayerModel;
        steps: Steps;
    };
}>;
export default Transport;
