import type { TOC } from '@ember/component/template-only';
import type { PlayerModel } from './player-model';
/** The chapters and the transcript, of a sound that has them. It renders no white space, for `:empty`. */
declare const TextPanels: TOC<{
    Args: {
        player: PlayerModel;
    };
}>;
export default TextPanels;
