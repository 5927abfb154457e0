import Component from '@glimmer/component';
import type { DownloadOptions, Identifier } from '../index';
import type { WordArgs } from '../-private/components/args';
import '../-private/components/theme.css';
import './stereo-download.css';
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
    private get state();
    private get isActive();
    private get percent();
    private get look();
    /** For the live region. Omits progress, which changes twice a second. */
    private get statusText();
    private press;
}
