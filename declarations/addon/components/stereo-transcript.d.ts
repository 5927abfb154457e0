import type { LoadOptions } from '../index';
import type { SoundComponentArgs } from '../-private/components/args';
import SoundComponent from '../-private/components/sound-component';
import '../-private/components/theme.css';
import '../-private/components/rows.css';
import './stereo-transcript.css';
export interface StereoTranscriptSignature {
    Element: HTMLDivElement;
    Args: SoundComponentArgs & Pick<LoadOptions, 'xhr' | 'useConnections'> & {
        /** A WebVTT, SRT or JSON file's URL. Giving it loads the sound, unless `@load` is false. */
        transcript?: string;
    };
}
/**
 * A sound's transcript, which follows the audio and can be searched. A click on a cue seeks there.
 * It renders nothing while there are no cues.
 */
export default class StereoTranscript extends SoundComponent<StereoTranscriptSignature> {
    private query;
    /** Set while the reader has scrolled away from the current cue. */
    private resume;
    private get options();
    private get loads();
    private get cues();
    private get isWordByWord();
    private get search();
    private get found();
    private setQuery;
    private setResume;
    private seek;
}
