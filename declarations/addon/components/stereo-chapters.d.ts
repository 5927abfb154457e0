import type { LoadOptions } from '../index';
import type { SoundComponentArgs } from '../-private/components/args';
import SoundComponent from '../-private/components/sound-component';
import '../-private/components/theme.css';
import '../-private/components/rows.css';
import './stereo-chapters.css';
export interface StereoChaptersSignature {
    Element: HTMLOListElement;
    Args: SoundComponentArgs & Pick<LoadOptions, 'xhr' | 'useConnections'> & {
        /** A list, a URL or `true`. Giving it loads the sound, unless `@load` is false. */
        chapters?: LoadOptions['chapters'];
    };
}
/** A sound's chapters. A click on one seeks there. It renders nothing while there are none. */
export default class StereoChapters extends SoundComponent<StereoChaptersSignature> {
    private get options();
    private get loads();
    private get chapters();
    private get rows();
    private seek;
}
