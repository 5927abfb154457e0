import type { SoundComponentArgs } from '../-private/components/args';
import TextComponent from '../-private/components/text-component';
import type { LoadOptions } from '../index';
export interface StereoTranscriptSignature {
    Element: HTMLDivElement;
    Args: SoundComponentArgs & Pick<LoadOptions, 'parts' | 'xhr' | 'useConnections'> & {
        /** A WebVTT, SRT or JSON file's URL. Giving it loads the sound, unless `@load` is false. */
        transcript?: string;
    };
}
/**
 * A sound's transcript, which follows the audio and can be searched. A click on a cue seeks there.
 * It renders nothing while there are no cues.
 */
export default class StereoTranscript extends TextComponent<StereoTranscriptSignature> {
    private get loads();
}
