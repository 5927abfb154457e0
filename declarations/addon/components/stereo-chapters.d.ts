import type { SoundComponentArgs } from '../-private/components/args';
import TextComponent from '../-private/components/text-component';
import type { LoadOptions } from '../index';
export interface StereoChaptersSignature {
    Element: HTMLOListElement;
    Args: SoundComponentArgs & Pick<LoadOptions, 'parts' | 'xhr' | 'useConnections'> & {
        /** A list, a URL or `true`. Giving it loads the sound, unless `@load` is false. */
        chapters?: LoadOptions['chapters'];
    };
}
/** A sound's chapters. A click on one seeks there. It renders nothing while there are none. */
export default class StereoChapters extends TextComponent<StereoChaptersSignature> {
    private get loads();
}
