import type { SoundComponentArgs } from '../-private/components/args';
import TextComponent from '../-private/components/text-component';
import type { LoadOptions } from '../index';
/** The arguments of `<StereoChapters>`. */
export interface StereoChaptersSignature {
    /** The ordered list, with an item for each chapter. */
    Element: HTMLOListElement;
    /** The sound, and the options of `play` that finding its chapters may need. */
    Args: SoundComponentArgs & Pick<LoadOptions, 'parts' | 'xhr' | 'useConnections'> & {
        /**
         * A list, the URL of a file, or `true` for those inside the audio. Giving this or `@parts`
         * loads the sound on render, unless `@load` is false. With neither, it shows what the sound
         * has.
         */
        chapters?: LoadOptions['chapters'];
    };
}
/**
 * Lists a sound's chapters, and renders nothing while there are none. A click on one seeks there,
 * and does not start a paused sound. If they could not be read, it says so, with "Try again".
 *
 * The list is one tab stop, and the arrow keys, Page Up, Page Down, Home and End move inside it. It
 * takes the CSS properties of `<StereoPlayer>`, among them `--stereo-list-height`.
 */
export default class StereoChapters extends TextComponent<StereoChaptersSignature> {
    private get loads();
}
