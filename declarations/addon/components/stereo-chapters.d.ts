import type { Chapter, LoadOptions } from '../index';
import SoundComponent, { type SoundArgs } from './parts/sound-component';
import './parts/theme.css';
import './parts/rows.css';
import './stereo-chapters.css';
export interface StereoChaptersSignature {
    Element: HTMLOListElement;
    Args: SoundArgs & Pick<LoadOptions, 'xhr' | 'useConnections'> & {
        /** A list, a URL or `true`. Giving it loads the sound, unless `@load` is false. */
        chapters?: LoadOptions['chapters'];
    };
}
interface Row {
    title: string;
    time: string;
    link: {
        url: string;
        label: string;
    } | undefined;
}
/** A sound's chapters. A click on one seeks there. It renders nothing while there are none. */
export default class StereoChapters extends SoundComponent<StereoChaptersSignature> {
    get options(): LoadOptions;
    get loads(): boolean;
    get chapters(): readonly Chapter[];
    get rows(): Row[];
    seek: (start: number) => void;
}
export {};
