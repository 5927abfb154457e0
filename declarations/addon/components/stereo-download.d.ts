import Component from '@glimmer/component';
import type { WordArgs } from '../-private/components/args';
import type { DownloadOptions, Identifier } from '../index';
/** The arguments of `<StereoDownload>`. */
export interface StereoDownloadSignature {
    /** The wrapper of the button and its words, which has the `data-state`. */
    Element: HTMLSpanElement;
    /** The audio. Every option of `stereo.downloads.add` is an argument too. */
    Args: WordArgs & DownloadOptions & {
        /** The audio to download. */
        identifier: Identifier;
    };
}
/**
 * A button that starts, cancels or removes a download. It renders nothing without `downloads: true`
 * in the config. A double tap counts as one press. Malformed `@parts` are logged to the console. It
 * takes the CSS properties of `<StereoPlayer>`, and its `data-state` is one of these:
 *
 * - `none`: the button is "Download".
 * - `waiting` or `running`: it is "Cancel download", inside a progress ring. It says when it is
 *   waiting for the network.
 * - `done`: it is "Remove download".
 * - `failed`: it is "Download again", beside the cause in words and "Remove download".
 */
export default class StereoDownload extends Component<StereoDownloadSignature> {
    private stereo;
    private get words();
    private get isShown();
    private get item();
    private get options();
}
