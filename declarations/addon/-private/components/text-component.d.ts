import Component from '@glimmer/component';
import type { SoundComponentArgs } from './args';
/** The base of `<StereoChapters>` and `<StereoTranscript>`. */
export default abstract class TextComponent<Signature extends {
    Args: SoundComponentArgs;
}> extends Component<Signature> {
}
