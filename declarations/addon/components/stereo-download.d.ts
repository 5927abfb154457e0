import Component from '@glimmer/component';
import type { DownloadItem, DownloadOptions, Identifier, Stereo } from '../index';
import { type IconName } from './parts/icon';
import { type WordArgs, type Words } from './parts/words';
import './parts/theme.css';
import './stereo-download.css';
export interface StereoDownloadSignature {
    Element: HTMLSpanElement;
    Args: WordArgs & DownloadOptions & {
        /** The audio to download. */
        identifier: Identifier;
    };
}
/** One button that downloads a file, calls that off, or removes it. Without `downloads: true` it renders nothing. */
export default class StereoDownload extends Component<StereoDownloadSignature> {
    stereo: Stereo;
    get words(): Words;
    get isShown(): boolean;
    get item(): DownloadItem | undefined;
    get state(): DownloadItem['status'] | 'none';
    get isUnderWay(): boolean;
    get percent(): number;
    get face(): {
        icon: IconName;
        label: string;
    };
    /** What a screen reader says unasked. Progress is left out, since it changes twice a second. */
    get news(): string;
    press: () => void;
}
