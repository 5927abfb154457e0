import Component from '@glimmer/component';
import type { SoundComponentArgs } from './args';
/** Chapters or a transcript outside a player. It needs none of the other parts, so imports none. */
export default abstract class TextComponent<Signature extends {
    Args: SoundComponentArgs;
}> extends Component<Signature> {
}
