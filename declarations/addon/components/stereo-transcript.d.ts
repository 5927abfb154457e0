import type { SoundComponentArgs } from '../-private/components/args';
import TextComponent from '../-private/components/text-component';
import type { LoadOptions } from '../index';
/** The arguments of `<StereoTranscript>`. */
export interface StereoTranscriptSignature {
    /** The box that holds the search field and the cues. */
    Element: HTMLDivElement;
    /** The sound, and the options of `play` that loading it may need. */
    Args: SoundComponentArgs & Pick<LoadOptions, 'parts' | 'xhr' | 'useConnections'> & {
        /**
         * The URL of a WebVTT, SRT or Podcasting 2.0 JSON file. Giving it loads the sound on render,
         * unless `@load` is false. Without it, the component shows what the sound has.
         */
        transcript?: string;
    };
}
/**
 * Shows a sound's transcript, and renders nothing while there are no cues. A click on a cue seeks
 * there, and does not start a paused sound. If the file could not be read, it says so, with "Try
 * again". A transcript with a cue for each word is shown as running text.
 *
 * It keeps the cue being heard in view, and never scrolls the page. It stops following when the
 * reader scrolls. It follows again after a click on a cue or on "Follow the audio", or once the
 * reader has left it for 4 s with that cue in view.
 *
 * Its search ignores case and accents, and finds a phrase that runs across cues. The start of a
 * speaker's name finds their lines. It lists the first 200 matches.
 *
 * The list is one tab stop, and the arrow keys, Page Up, Page Down, Home and End move inside it. It
 * takes the CSS properties of `<StereoPlayer>`, among them `--stereo-list-height`.
 */
export default class StereoTranscript extends TextComponent<StereoTranscriptSignature> {
    private get loads();
}
