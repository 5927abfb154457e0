import Component from '@glimmer/component';
import type { WordArgs } from '../-private/components/args';
import type { DownloadOptions, Identifier } from '../index';
export interface StereoDownloadSignature {
    Element: HTMLSpanElement;
    Args: WordArgs & DownloadOptions & {
        /** The audio to download. */
        identifier: Identifier;
    };
}
/** A button to start, cancel or remove a download. Renders nothing without `downloads: true`. */
export default class StereoDownload extends Component<StereoDownloadSignature> {
    private stereo;
    private get words();
    private get isShown();
    private get item();
    private get options();
}
