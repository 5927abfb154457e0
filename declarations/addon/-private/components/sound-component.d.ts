import Component from '@glimmer/component';
import type { SoundComponentArgs } from './args';
export default abstract class SoundComponent<Signature extends {
    Args: SoundComponentArgs;
}> extends Component<Signature> {
}
